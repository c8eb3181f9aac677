package org.silverpep.proof;

import static java.util.stream.Collectors.joining;

import java.util.Locale;

/** Writes a certificate as JSON, one multiplier a line. No text in it needs escaping. */
final class CertificateWriter {
  static final String FORMAT = "silverpep-certificate";
  static final int VERSION = 1;

  private CertificateWriter() {}

  static String json(Certificate certificate) {
    Claim claim = certificate.claim();
    return String.format(
        Locale.ROOT,
        """
        {
          "format": "%s",
          "format_version": %d,
          "method": "%s",
          "class": "smooth",
          "metric": "%s",
          "initial": "%s",
          "L": %s,
          "mu": %s,
          "R": %s,
          "delta": %s,
          "steps": %s,
          "upper": %s,
          "bound": %s,
          "multipliers": {%s
          }
        }
        """,
        FORMAT,
        VERSION,
        label(claim.method()),
        label(claim.metric()),
        label(claim.initial()),
        claim.smoothness(),
        claim.strongConvexity(),
        claim.radius(),
        claim.delta(),
        claim.steps(),
        claim.upper(),
        claim.bound(),
        certificate.multipliers().stream()
            .map(row -> "\n    \"" + row.name() + "\": " + row.weight())
            .collect(joining(",")));
  }

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
