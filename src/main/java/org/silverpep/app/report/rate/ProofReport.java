package org.silverpep.app.report.rate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.verify.ClaimText;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.Multiplier;

/**
 * The report of one rate, with the bound that has been proved.
 *
 * @param rate the report to add to
 * @param proof a certificate that has been verified
 * @param showsWeights whether to list the inequalities and their weights
 */
public record ProofReport(Report rate, Certificate proof, boolean showsWeights) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Claim claim = proof.claim();
    List<String> lines = new ArrayList<>(rate.lines(digits));
    lines.add("");
    lines.add("verified in exact arithmetic: " + ClaimText.inequality(claim, digits));
    if (!showsWeights) {
      return lines;
    }
    if (claim.upper() == 0) {
      lines.add("With mu = L a step of 1 lands on the minimiser, so no inequality is needed.");
      return lines;
    }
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

  @Override
  public Object document() {
    Fields document = ((Fields) rate.document()).put("proved_upper", proof.claim().upper());
    if (showsWeights) {
      Fields weights = new Fields();
      for (Multiplier row : proof.multipliers()) {
        weights.put(row.name(), row.weight());
      }
      document.put("multipliers", weights);
    }
    return document;
  }

  @Override
  public List<Fields> rows() {
    Fields row = rate.rows().get(0).put("proved_upper", proof.claim().upper());
    if (showsWeights) {
      row.put(
          "multipliers",
          proof.multipliers().stream().map(m -> m.name() + "=" + m.weight()).collect(joining(" ")));
    }
    return List.of(row);
  }
}
