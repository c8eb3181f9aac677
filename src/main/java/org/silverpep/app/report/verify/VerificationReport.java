package org.silverpep.app.report.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.proof.Claim;

/**
 * The outcome of checking a certificate.
 *
 * @param claim what the certificate claims
 * @param problemClass the functions that it is about
 * @param failure why it is not proved, or null if it is
 * @param full whether to show every step
 */
public record VerificationReport(
    Claim claim, ProblemClass problemClass, @Nullable String failure, boolean full)
    implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("result", ClaimText.result(failure));
    table.add("claim", ClaimText.inequality(claim, digits));
    table.add("method", Text.label(claim.method()));
    if (problemClass != ProblemClass.SMOOTH) {
      table.add("class", Text.label(problemClass));
    }
    table.add("n", Integer.toString(claim.steps().size()));
    table.add("steps", ClaimText.steps(claim.steps().toString(), full));
    table.add("curvature", "L = " + claim.smoothness() + ", mu = " + claim.strongConvexity());
    table.add(
        "start",
        claim.initial() == Claim.Initial.DISTANCE
            ? "|x0 - x*| <= R = " + claim.radius()
            : "F(x0) - F* <= delta = " + claim.delta());
    table.add("bound", Decimals.up(claim.bound(), digits.or(10)));
    return table.lines();
  }

  @Override
  public Fields document() {
    return ClaimText.fields(claim)
        .put("class", problemClass)
        .put("verified", failure == null)
        .put("reason", failure)
        .put("claim", ClaimText.inequality(claim, Digits.USUAL));
  }

  @Override
  public List<Fields> rows() {
    return List.of(document());
  }
}
