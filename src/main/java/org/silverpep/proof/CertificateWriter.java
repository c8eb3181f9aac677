package org.silverpep.proof;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.silverpep.internal.exact.form.ProofFile;

/** Writes a certificate as JSON, one multiplier a line. No text in it needs escaping. */
final class CertificateWriter {
  static final String FORMAT = ProofFile.FORMAT;
  static final int VERSION = 1;
  static final String POLYNOMIAL = "polynomial";

  private CertificateWriter() {}

  static String json(Certificate certificate) {
    String weights =
        certificate.multipliers().stream()
            .map(row -> "\n    \"" + row.name() + "\": " + row.weight())
            .collect(joining(","));
    return json(certificate.claim(), VERSION, "smooth", "\"multipliers\": {" + weights + "\n  }");
  }

  static String json(QuadraticCertificate certificate) {
    return json(
        certificate.claim(), ProofFile.VERSION, "quadratic", "\"kind\": \"" + POLYNOMIAL + "\"");
  }

  private static String json(Claim claim, int version, String problemClass, String lastField) {
    return String.format(
        Locale.ROOT,
        """
        {
          "format": "%s",
          "format_version": %d,
          "method": "%s",
          "class": "%s",
          "metric": "%s",
          "initial": "%s",
          "L": %s,
          "mu": %s,
          "R": %s,
          "delta": %s,
          "steps": %s,
          "upper": %s,
          "bound": %s,
          %s
        }
        """,
        FORMAT,
        version,
        label(claim.method()),
        problemClass,
        label(claim.metric()),
        label(claim.initial()),
        claim.smoothness(),
        claim.strongConvexity(),
        claim.radius(),
        claim.delta(),
        claim.steps(),
        claim.upper(),
        claim.bound(),
        lastField);
  }

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
