package org.silverpep.proof;

import java.nio.file.Path;
import java.util.List;
import org.silverpep.internal.io.AtomicFile;

/**
 * A claimed bound with the multipliers that are meant to prove it. Only {@link #verify} tells
 * whether they do.
 *
 * @param claim the setting, the steps and the bound
 * @param multipliers the weights of the interpolation inequalities
 */
public record Certificate(Claim claim, List<Multiplier> multipliers) {
  /** The most steps that a certificate can have. */
  public static final int MOST_STEPS = Limits.MOST_STEPS;

  /** Refuses a certificate that is too large to check. */
  public Certificate {
    multipliers = List.copyOf(multipliers);
    Limits.requireAffordable(claim, multipliers);
  }

  /**
   * Reads a certificate, without verifying it.
   *
   * @throws IllegalArgumentException if the file is not a certificate, or is past a limit
   */
  public static Certificate read(Path file) {
    return CertificateReader.read(file);
  }

  /**
   * Checks the claim in exact arithmetic, and returns the proved bound on the rate.
   *
   * @throws ProofException if the multipliers do not prove the claim
   */
  public double verify() {
    Checker.check(claim, multipliers);
    return claim.upper();
  }

  /** Writes the certificate as JSON, whole or not at all. */
  public void write(Path file) {
    AtomicFile.writeString(file, CertificateWriter.json(this));
  }
}
