package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.silver.SilverVerdict;
import org.silverpep.internal.exact.silver.SilverVerdict.Bound;

/** The three claims of the silver certificate, and the bound that follows when all hold. */
public record SilverReport(SilverVerdict verdict) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Certificate for proximal GD with silver steps, k = "
            + verdict.k()
            + ", n = "
            + verdict.n());
    for (Check check : verdict.checks()) {
      lines.add("  " + check.claim() + ": " + outcome(check));
    }
    Bound bound = verdict.bound();
    if (bound == null) {
      lines.add("Not verified: no bound follows.");
    } else {
      lines.add("Verified exactly: F(x_n) - F* <= rate * L * |x_0 - x*|^2, with");
      lines.add("  rate = " + bound.exact() + " <= " + Decimals.up(bound.upper(), digits.or(10)));
    }
    return lines;
  }

  @Override
  public Fields document() {
    Fields fields = new Fields().put("k", verdict.k()).put("n", verdict.n());
    fields.put("status", verdict.verified() ? "verified" : "failed");
    verdict.checks().forEach(check -> fields.put(check.name(), outcome(check)));
    Bound bound = verdict.bound();
    return fields
        .put("bound", bound == null ? null : bound.upper())
        .put("bound_exact", bound == null ? null : bound.exact());
  }

  @Override
  public List<Fields> rows() {
    return List.of(document());
  }

  static String outcome(Check check) {
    return check.fault().map(fault -> "failed: " + fault).orElse("verified");
  }
}
