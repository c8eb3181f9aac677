package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.Proof;

/**
 * The report of a rate or a model, with the bound that has been proved.
 *
 * @param solved the report to add to
 * @param proof a certificate that has been verified
 * @param showsWeights whether to list the inequalities and their weights
 */
public record ProofReport(Report solved, Proof proof, boolean showsWeights) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(solved.lines(digits));
    lines.add("");
    lines.addAll(statement(digits));
    if (showsWeights && proof instanceof Certificate schedule) {
      lines.addAll(derivation(schedule));
    } else if (showsWeights && proof instanceof ModelCertificate model) {
      lines.addAll(WeightsReport.table(model.multipliers(), digits));
    }
    return lines;
  }

  private List<String> statement(Digits digits) {
    String claim =
        proof instanceof Certificate schedule
            ? ClaimText.inequality(schedule.claim(), digits)
            : "the rate is at most " + Decimals.up(proof.upper(), digits.or(BracketText.DIGITS));
    List<String> lines = new ArrayList<>(List.of("verified in exact arithmetic: " + claim));
    if (reading() != null) {
      lines.add("the proof reads " + reading());
    }
    return lines;
  }

  private @Nullable String reading() {
    return proof instanceof ModelCertificate model ? ClaimText.reading(model) : null;
  }

  private static List<String> derivation(Certificate proof) {
    Claim claim = proof.claim();
    if (claim.upper() == 0) {
      return List.of("With mu = L a step of 1 lands on the minimiser, so no inequality is needed.");
    }
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add("Scale to L = 1, and shift x*, the gradients there and the values there to 0.");
    lines.add("f(i,j) and h(i,j) are  phi[i] >= phi[j] + <p[j], y[i] - y[j]>,  where");
    lines.add(
        claim.relativeMu() == 0
            ? "  for f: p = grad f(x), y = x - p, phi = f(x) - |p|^2/2"
            : "  for f: grad f(x) = mu x + (1 - mu) p, y = x - p,"
                + " f(x) = mu |x|^2/2 + (1 - mu) (phi + |p|^2/2)");
    lines.add("  for h: p = the prox step's subgradient, y = x, phi = h(x)");
    lines.add("Their weighted sum gives the bound, up to squares and multiples of phi >= 0.");
    lines.add("");
    Table weights = new Table();
    weights.add("inequality", "weight");
    weights.add("initial", Double.toString(claim.upper()));
    proof.multipliers().forEach(row -> weights.add(row.name(), Double.toString(row.weight())));
    lines.addAll(weights.lines());
    return lines;
  }

  /** Returns the report that the fields of the proof are added to. */
  private Report weighted() {
    if (showsWeights && proof instanceof Certificate schedule) {
      Map<String, Double> weights = new LinkedHashMap<>();
      schedule.multipliers().forEach(row -> weights.put(row.name(), row.weight()));
      return new WeightsReport(solved, weights);
    }
    return showsWeights && proof instanceof ModelCertificate model
        ? new WeightsReport(solved, model.multipliers())
        : solved;
  }

  @Override
  public Grid grid(Digits digits) {
    if (showsWeights && proof instanceof Certificate schedule) {
      Grid fields = new ProofReport(solved, proof, false).grid(digits);
      List<List<String>> rows = new ArrayList<>(fields.rows());
      schedule
          .multipliers()
          .forEach(
              row -> rows.add(List.of("weight of " + row.name(), digits.nearest(row.weight()))));
      return new Grid(fields.caption(), fields.headings(), rows, statement(digits));
    }
    if (proof instanceof Certificate) {
      return Report.super.grid(digits);
    }
    Grid grid = weighted().grid(digits);
    List<String> notes = new ArrayList<>(grid.notes());
    notes.addAll(statement(digits));
    return new Grid(grid.caption(), grid.headings(), grid.rows(), notes, grid.keys());
  }

  @Override
  public Object document() {
    return proved((Fields) weighted().document());
  }

  @Override
  public List<Fields> rows() {
    return List.of(proved(weighted().rows().get(0)));
  }

  private Fields proved(Fields fields) {
    fields.put("proved_upper", proof.upper());
    return reading() == null ? fields : fields.put("fractions", reading());
  }
}
