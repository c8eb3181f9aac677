package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.proof.ModelCertificate;

/**
 * The outcome of checking a model's certificate.
 *
 * @param certificate the certificate
 * @param failure why it is not proved, or null if it is
 */
public record ModelClaimReport(ModelCertificate certificate, @Nullable String failure)
    implements Report {
  /** Returns the numbers that a certificate reads as fractions, in words. */
  public static String reading(ModelCertificate certificate) {
    List<String> readings = new ArrayList<>();
    certificate
        .fractions()
        .forEach((number, exact) -> readings.add(number + " as " + Text.shorten(exact, 40)));
    return Text.shorten(String.join(", ", readings), 300);
  }

  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("result", failure == null ? "verified in exact arithmetic" : "NOT proved");
    table.add(
        "claim",
        "the metric of the stored model is at most "
            + Decimals.up(certificate.upper(), digits.or(10)));
    if (!certificate.fractions().isEmpty()) {
      table.add("reading", reading(certificate));
    }
    table.add("multipliers", Integer.toString(certificate.multipliers().size()));
    if (!certificate.description().isEmpty()) {
      table.add("description", Text.shorten(certificate.description(), 200) + " (not checked)");
    }
    return table.lines();
  }

  @Override
  public Fields document() {
    return new Fields()
        .put("kind", "model")
        .put("upper", certificate.upper())
        .put("description", certificate.description())
        .put("fractions", certificate.fractions().isEmpty() ? null : reading(certificate))
        .put("verified", failure == null)
        .put("reason", failure);
  }

  @Override
  public List<Fields> rows() {
    return List.of(document());
  }
}
