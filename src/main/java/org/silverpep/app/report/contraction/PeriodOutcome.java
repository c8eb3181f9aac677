package org.silverpep.app.report.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Text;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.proof.ContractionCertificate;

/**
 * What was found for one period, as fields and sentences.
 *
 * @param period what was asked
 * @param solved what was found
 * @param accuracy the share of the initial quantity that was asked for, if one was
 * @param steps the steps that are shown to reach it
 * @param proof a certificate that has been verified, if one was made
 */
public record PeriodOutcome(
    NamedPeriod period,
    SolvedPeriod solved,
    @Nullable Double accuracy,
    OptionalLong steps,
    @Nullable ContractionCertificate proof) {
  /** Returns this with a certificate. */
  public PeriodOutcome provedBy(ContractionCertificate certificate) {
    return new PeriodOutcome(period, solved, accuracy, steps, certificate);
  }

  /** Returns whether the search came to its end. */
  public boolean isFinished() {
    return solved.status() != Contraction.Status.INACCURATE
        && solved.status() != Contraction.Status.TIME_LIMIT;
  }

  boolean hasFactor() {
    return Double.isFinite(solved.factor());
  }

  boolean hasTotal() {
    return Double.isFinite(solved.total());
  }

  /** Returns the conclusion in a sentence. */
  String verdict() {
    return switch (solved.convergence()) {
      case DIVERGES ->
          "the method diverges, as a real function attains a factor above 1"
              + (solved.tight() ? "; the factor is tight" : "");
      case UNKNOWN -> "no proof of convergence was found";
      case CONVERGES ->
          hasTotal()
              ? "the method converges: the best of K periods is within total / K"
              : "the method converges linearly"
                  + (solved.tight() ? ", and the factor is tight" : "");
    };
  }

  List<String> notes() {
    PeriodQuestion question = period.question();
    List<String> notes = new ArrayList<>();
    if (question.method() != null) {
      notes.addAll(question.method().schedule().notes());
    } else {
      notes.add(
          "these rows hold in the first period only: "
              + Text.shorten(
                  String.join(", ", new TreeSet<>(question.repeated().period().initial())), 200));
    }
    if (solved.status() == Contraction.Status.UNBOUNDED
        && solved.convergence() == Contraction.Convergence.UNKNOWN) {
      notes.add(
          "no Lyapunov function of this state gives such a bound"
              + (question.method() == null
                  ? "; the state must bound the metric, and hold all that the next period starts from"
                  : "; one with more memory may"));
    }
    if (steps.isPresent() && hasTotal()) {
      notes.add("steps_needed is for the best of the periods' ends, not the last");
    }
    return notes;
  }

  /** Returns the JSON fields. Users' scripts depend on their names. */
  public Fields document() {
    return shared()
        .put("argument", period.argument())
        .put("lyapunov", new LyapunovText(this).document())
        .put("notes", notes())
        .put(
            "effort", new Fields().put("solves", solved.solves()).put("seconds", solved.seconds()));
  }

  Fields row() {
    return shared().put("notes", notes().isEmpty() ? null : String.join("; ", notes()));
  }

  private Fields shared() {
    Setting setting = period.setting();
    Fields fields =
        new Fields()
            .put("period", period.name())
            .put("n", period.question().steps())
            .put("factor", solved.factor())
            .put("constant", solved.constant())
            .put("per_step", solved.perStep())
            .put("attained", solved.attained().orElse(Double.NaN))
            .put("tight", solved.tight())
            .put("total", solved.total());
    if (accuracy != null) {
      fields
          .put("accuracy", accuracy)
          .put("steps_needed", steps.isPresent() ? steps.getAsLong() : null);
    }
    fields
        .put("convergence", solved.convergence())
        .put("verdict", verdict())
        .put("status", solved.status())
        .put("lower", solved.lower())
        .put("evidence", solved.evidence())
        .put("method", setting == null ? null : setting.method())
        .put("class", setting == null ? null : setting.problemClass())
        .put("metric", setting == null ? null : setting.metric())
        .put("initial", setting == null ? null : setting.initial())
        .put("L", setting == null ? null : setting.smoothness())
        .put("mu", setting == null ? null : setting.strongConvexity())
        .put("R", setting == null ? null : setting.radius())
        .put("delta", setting == null ? null : setting.delta());
    RateQuestion method = period.question().method();
    fields.put("steps", method == null ? null : method.schedule().steps());
    return proof == null
        ? fields
        : fields
            .put("proved_factor", proof.factor().orElse(Double.NaN))
            .put("proved_upper", proof.upper());
  }
}
