package org.silverpep.app.report.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.internal.exact.induction.InductionFile;
import org.silverpep.internal.exact.line.LineFile;
import org.silverpep.proof.TightCertificate;

/**
 * The outcome of checking the certificate of an exact rate.
 *
 * @param failure why it is not proved, or null if it is
 */
public record TightClaimReport(TightCertificate proof, @Nullable String failure) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("result", failure == null ? "verified in exact arithmetic" : "NOT proved");
    table.add("claim", proof.claim());
    if (!proof.steps().isEmpty()) {
      table.add("n", Integer.toString(proof.steps().size()));
      table.add("steps", String.join(", ", proof.steps()));
    }
    return table.lines();
  }

  @Override
  public Fields document() {
    return proof.steps().isEmpty() ? summary() : summary().put("steps_exact", proof.steps());
  }

  @Override
  public List<Fields> rows() {
    return List.of(
        proof.steps().isEmpty()
            ? summary()
            : summary().put("steps_exact", String.join(", ", proof.steps())));
  }

  private Fields summary() {
    boolean everyLevel = proof.steps().isEmpty();
    Fields fields =
        new Fields()
            .put("kind", everyLevel ? InductionFile.KIND : LineFile.KIND)
            .put("claim", proof.claim())
            .put("rate_exact", failure == null ? proof.exact() : null);
    if (!everyLevel) {
      fields.put("n", proof.steps().size()).put("upper", proof.upper());
    }
    return fields.put("verified", failure == null).put("reason", failure);
  }
}
