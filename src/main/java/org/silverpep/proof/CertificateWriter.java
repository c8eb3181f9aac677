package org.silverpep.proof;

import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;

/** Writes a certificate as JSON, one multiplier a line. */
final class CertificateWriter {
  static final String FORMAT = ProofFile.FORMAT;
  static final int VERSION = 1;
  static final String POLYNOMIAL = "polynomial";

  private CertificateWriter() {}

  static String json(Certificate certificate) {
    JsonObject weights = new JsonObject();
    certificate.multipliers().forEach(row -> weights.put(row.name(), row.weight()));
    if (weights.values().size() < certificate.multipliers().size()) {
      throw new IllegalArgumentException("an inequality has two multipliers; give it their sum");
    }
    return JsonWriter.file(
        new Tall(
            claim(certificate.claim(), VERSION, "smooth").put("multipliers", new Tall(weights))));
  }

  static String json(QuadraticCertificate certificate) {
    return JsonWriter.file(
        new Tall(
            claim(certificate.claim(), ProofFile.VERSION, "quadratic").put("kind", POLYNOMIAL)));
  }

  private static JsonObject claim(Claim claim, int version, String problemClass) {
    return new JsonObject()
        .put("format", FORMAT)
        .put("format_version", version)
        .put("method", claim.method())
        .put("class", problemClass)
        .put("metric", claim.metric())
        .put("initial", claim.initial())
        .put("L", claim.smoothness())
        .put("mu", claim.strongConvexity())
        .put("R", claim.radius())
        .put("delta", claim.delta())
        .put("steps", claim.steps())
        .put("upper", claim.upper())
        .put("bound", claim.bound());
  }
}
