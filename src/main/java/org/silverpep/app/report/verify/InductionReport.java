package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.induction.InductionProof;

/**
 * The checks of the proof that silver's rate is exactly 1/(4ρ^k − 4) for every k.
 *
 * @param claim what follows when all of them hold
 */
public record InductionReport(List<Check> checks, String claim) implements Report {
  /** Returns whether every check holds. */
  public boolean verified() {
    return Check.firstFault(checks).isEmpty();
  }

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>();
    lines.add("Exact rate of proximal GD with silver steps, by induction over the levels");
    checks.forEach(check -> lines.add("  " + check.claim() + ": " + SilverReport.outcome(check)));
    if (verified()) {
      lines.add("Verified exactly: for every k >= 1 and n = 2^k - 1, the worst case of");
      lines.add(
          "(F(x_n) - F*) / (L * |x_0 - x*|^2) is "
              + InductionProof.FORMULA
              + ", with rho = 1 + sqrt(2).");
      lines.add("notebooks-export/silver-theorem.md says why these checks prove it.");
    } else {
      lines.add("Not verified: no rate follows.");
    }
    return lines;
  }

  @Override
  public Fields document() {
    Fields fields = new Fields().put("status", verified() ? "verified" : "failed");
    checks.forEach(check -> fields.put(check.name(), SilverReport.outcome(check)));
    return fields.put("formula", InductionProof.FORMULA).put("claim", claim);
  }

  @Override
  public List<Fields> rows() {
    return List.of(document());
  }
}
