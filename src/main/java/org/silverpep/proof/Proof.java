package org.silverpep.proof;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * A claimed bound with what is meant to prove it. Only {@link #verify} tells whether it does. A
 * {@link Certificate} is about a schedule, a {@link QuadraticCertificate} about plain gradient
 * descent on quadratics, and a {@link ModelCertificate} about any model. A {@link TightCertificate}
 * claims an exact rate.
 */
public sealed interface Proof
    permits Certificate, QuadraticCertificate, ModelCertificate, TightCertificate {
  /**
   * Reads a certificate of any kind and version, without verifying it.
   *
   * @throws IllegalArgumentException if the file is not a certificate, or is past a limit
   */
  static Proof read(Path file) {
    return CertificateReader.read(file);
  }

  /** Returns the bound that is claimed. */
  double upper();

  /**
   * Checks the claim in exact arithmetic, and returns the proved bound.
   *
   * @throws ProofException if the claim is not proved
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  default double verify() {
    return verify(() -> false);
  }

  /** Checks the claim as {@link #verify()} does, but is also cancelled when told to stop. */
  double verify(BooleanSupplier stop);

  /** Writes the certificate as JSON, whole or not at all. */
  void write(Path file);
}
