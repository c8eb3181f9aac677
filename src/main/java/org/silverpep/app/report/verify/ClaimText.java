package org.silverpep.app.report.verify;

import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.SettingText;
import org.silverpep.proof.Claim;
import org.silverpep.schedule.Iterate;

/** A certificate's claim in the words that describe a setting. */
public final class ClaimText {
  private static final int DIGITS = 10;

  private ClaimText() {}

  /** Returns the inequality that is proved, rounded so that it stays true. */
  public static String inequality(Claim claim, Digits digits) {
    return SettingText.definition(
            Setting.DEFAULT
                .withMethod(Method.valueOf(claim.method().name()))
                .withMetric(Metric.valueOf(claim.metric().name()))
                .withInitial(Initial.valueOf(claim.initial().name())),
            Iterate.LAST)
        .replace("rate", Decimals.up(claim.upper(), digits.or(DIGITS)));
  }

  static Fields fields(Claim claim) {
    return new Fields()
        .put("n", claim.steps().size())
        .put("upper", claim.upper())
        .put("bound", claim.bound())
        .put("method", claim.method())
        .put("class", ProblemClass.SMOOTH)
        .put("metric", claim.metric())
        .put("initial", claim.initial())
        .put("L", claim.smoothness())
        .put("mu", claim.strongConvexity())
        .put("R", claim.radius())
        .put("delta", claim.delta())
        .put("steps", claim.steps().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
