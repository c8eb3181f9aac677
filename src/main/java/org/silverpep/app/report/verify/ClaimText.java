package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Text;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.proof.Claim;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.schedule.Iterate;

/** A certificate's claim in the words that describe a setting. */
public final class ClaimText {
  private ClaimText() {}

  /** Returns the inequality that is proved, rounded so that it stays true. */
  public static String inequality(Claim claim, Digits digits) {
    Setting setting =
        Setting.DEFAULT
            .withMethod(claim.method() == Claim.Method.GD ? Method.GD : Method.PROXIMAL)
            .withInitial(claim.initial() == Claim.Initial.GAP ? Initial.GAP : Initial.DISTANCE)
            .withMetric(
                switch (claim.metric()) {
                  case GAP -> Metric.GAP;
                  case DISTANCE -> Metric.DISTANCE;
                  case GRADIENT -> Metric.GRADIENT;
                });
    return inequality(setting, Iterate.LAST, claim.upper(), digits);
  }

  static String inequality(RateQuestion question, double upper, Digits digits) {
    return definition(question).replace("rate", Decimals.up(upper, digits.or(BracketText.DIGITS)));
  }

  /** Returns the inequality that defines a question's rate. */
  static String definition(RateQuestion question) {
    Setting setting =
        Setting.DEFAULT
            .withStart(question.countsStart())
            .withMethod(question.composite() ? Method.PROXIMAL : Method.GD)
            .withInitial(
                question.initial() == RateQuestion.Initial.GAP ? Initial.GAP : Initial.DISTANCE)
            .withMetric(
                switch (question.metric()) {
                  case GAP -> Metric.GAP;
                  case DISTANCE -> Metric.DISTANCE;
                  case GRADIENT -> Metric.GRADIENT;
                });
    return SettingText.definition(setting, question.iterate());
  }

  private static String inequality(Setting setting, Iterate iterate, double upper, Digits digits) {
    return SettingText.definition(setting, iterate)
        .replace("rate", Decimals.up(upper, digits.or(BracketText.DIGITS)));
  }

  /** Returns every number that a certificate reads as a fraction, or null if there is none. */
  static @Nullable String reading(ModelCertificate certificate) {
    return reading(certificate.fractions());
  }

  static @Nullable String reading(Map<Double, ?> fractions) {
    List<String> readings = new ArrayList<>();
    fractions.forEach((number, exact) -> readings.add(number + " as " + exact));
    return readings.isEmpty() ? null : String.join(", ", readings);
  }

  static String result(@Nullable String failure) {
    return failure == null ? "verified in exact arithmetic" : "NOT proved";
  }

  static String steps(String list, boolean full) {
    return full ? list : Text.shorten(list, 70);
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
