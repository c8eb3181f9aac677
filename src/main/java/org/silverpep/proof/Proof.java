package org.silverpep.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * A claimed bound with what is meant to prove it. Only {@link #verify} tells whether it does. A
 * {@link Certificate} is about a schedule, a {@link QuadraticCertificate} about plain gradient
 * descent on quadratics, and a {@link ModelCertificate} about any model. A {@link TightCertificate}
 * claims an exact rate, and a {@link ContractionCertificate} a rate for all n.
 */
public sealed interface Proof
    permits Certificate,
        QuadraticCertificate,
        ModelCertificate,
        TightCertificate,
        ContractionCertificate {
  /**
   * Reads a certificate of any kind and version, without verifying it.
   *
   * @throws IllegalArgumentException if the file is not a certificate, or is past a limit
   */
  static Proof read(Path file) {
    return CertificateReader.read(file);
  }

  /**
   * Returns the source of a checker in Python that shares no code with this one, and needs only the
   * standard library. It covers the certificates of schedules, polynomials, models and periods.
   */
  static String independentChecker() {
    try (InputStream source = Proof.class.getResourceAsStream("check.py")) {
      return new String(Objects.requireNonNull(source).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
