package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.induction.InductionProof;
import org.silverpep.internal.tight.TightVerdict;

/** The checks of the proof that silver's rate is exactly 1/(4ρ^k − 4), and on request its terms. */
public record TightReport(TightVerdict verdict, boolean showProof) implements Report {
  private static final String FORMULA = InductionProof.FORMULA;

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Exact rate of proximal GD with silver steps, k = " + verdict.k() + ", n = " + verdict.n());
    verdict
        .checks()
        .forEach(check -> lines.add("  " + check.claim() + ": " + SilverReport.outcome(check)));
    if (!verdict.verified()) {
      lines.add("Not verified: no rate follows.");
      return lines;
    }
    Surd rate = verdict.proof().claim().rate();
    lines.add("Verified exactly: the worst case of (F(x_n) - F*) / (L * |x_0 - x*|^2) is");
    lines.add(
        "  rate = "
            + FORMULA
            + " = "
            + rate
            + " <= "
            + Decimals.up(rate.roundedUp(), digits.or(10)));
    if (showProof) {
      lines.add("");
      lines.add(
          "|x_0 - x*|^2/2 - (F(x_n) - F*)/(2 rate) is a sum of squares plus these "
              + weights().size()
              + " terms.");
      lines.add("docs/internals/exact-proofs.md defines them.");
      lines.add("");
      Table table = new Table();
      table.add("inequality", "about", "weight");
      weights()
          .forEach(
              (name, weight) ->
                  table.add(
                      name,
                      Decimals.nearest(weight.doubleValue(), digits.or(6)),
                      weight.toString()));
      lines.addAll(table.lines());
    }
    return lines;
  }

  @Override
  public Fields document() {
    return showProof ? summary().put("proof", terms(Fields::new)) : summary();
  }

  @Override
  public List<Fields> rows() {
    return showProof ? terms(this::heading) : List.of(summary());
  }

  private Map<String, Surd> weights() {
    return verdict.proof().multipliers();
  }

  private Fields heading() {
    return new Fields()
        .put("k", verdict.k())
        .put("n", verdict.n())
        .put("status", verdict.verified() ? "verified" : "failed");
  }

  private Fields summary() {
    Fields fields = heading();
    verdict.checks().forEach(check -> fields.put(check.name(), SilverReport.outcome(check)));
    Surd rate = verdict.verified() ? verdict.proof().claim().rate() : null;
    for (String name : List.of("rate", "bound")) {
      fields.put(name, rate == null ? null : rate.roundedUp());
      fields.put(name + "_exact", rate == null ? null : rate.toString());
    }
    return fields.put("formula", FORMULA).put("inequalities", weights().size());
  }

  private List<Fields> terms(Supplier<Fields> start) {
    return weights().entrySet().stream()
        .map(
            term ->
                start
                    .get()
                    .put("inequality", term.getKey())
                    .put("weight", term.getValue().doubleValue())
                    .put("weight_exact", term.getValue().toString()))
        .toList();
  }
}
