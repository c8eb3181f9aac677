package org.silverpep.proof;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.schedule.ScheduleChecker;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.Deadline;

/**
 * A claimed bound with the multipliers that are meant to prove it. Only {@link #verify} tells
 * whether they do.
 *
 * @param claim the setting, the steps and the bound
 * @param multipliers the weights of the interpolation inequalities
 */
public record Certificate(Claim claim, List<Multiplier> multipliers) implements Proof {
  /** The most steps that a certificate can have. */
  public static final int MOST_STEPS = Limits.MOST_STEPS;

  /** Refuses a certificate that is too large to check. */
  public Certificate {
    multipliers = List.copyOf(multipliers);
    Limits.requireCount("multipliers", multipliers.size(), Limits.MOST_MULTIPLIERS);
    if (!checker(claim, multipliers).isAffordable()) {
      throw new IllegalArgumentException(
          "the exact check would take too long for "
              + claim.steps().size()
              + " steps with mu = L or with a step of zero; use fewer steps");
    }
  }

  private static ScheduleChecker checker(Claim claim, List<Multiplier> multipliers) {
    return new ScheduleChecker(
        claim.question(false), multipliers.stream().map(Multiplier::weighted).toList());
  }

  /**
   * Reads a certificate, without verifying it.
   *
   * @throws IllegalArgumentException if the file is not a certificate, or is past a limit
   */
  public static Certificate read(Path file) {
    if (Proof.read(file) instanceof Certificate certificate) {
      return certificate;
    }
    throw new IllegalArgumentException(
        file + " is a certificate of version 2; open it with Proof.read");
  }

  /**
   * Checks the claim in exact arithmetic, and returns the proved bound on the rate.
   *
   * @throws ProofException if the multipliers do not prove the claim
   */
  @Override
  public double verify() {
    return verify(() -> false);
  }

  @Override
  public double verify(BooleanSupplier stop) {
    return claim.verified(() -> checker(claim, multipliers).flaw(upper(), new Deadline(stop)));
  }

  @Override
  public double upper() {
    return claim.upper();
  }

  /** Writes the certificate as JSON, whole or not at all. */
  @Override
  public void write(Path file) {
    AtomicFile.writeString(file, CertificateWriter.json(this));
  }
}
