package org.silverpep.app.report.simulate;

import java.time.Duration;
import java.util.Comparator;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.ClosedForm.Standing;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.rate.Question;
import org.silverpep.schedule.Iterate;
import org.silverpep.simulation.History;

/**
 * An upper bound on the ratio of a run, as far as one can be had quickly.
 *
 * @param value the bound in the units of a rate; infinite if there is none
 * @param source where it comes from
 * @param description the source in words
 */
public record Guarantee(double value, Source source, String description) {
  private static final int LONGEST_SOLVED = 31;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Where a guarantee comes from. */
  public enum Source {
    /** The upper end of the solver's bracket, which is computed numerically. */
    SDP,
    /** A proved formula. */
    CLOSED_FORM,
    /** There is no guarantee. */
    NONE
  }

  /**
   * Returns the solver's bound for up to 31 steps, after at most five seconds. Beyond that length,
   * or if the solver stops short of it, returns the best proved closed form. Momentum gets its
   * published bound where it has one.
   */
  public static Guarantee of(History run, Setting setting, Monitor monitor) {
    Question question = new Question(run.schedule(), setting, run.iterate());
    try {
      question.requireDefined();
    } catch (IllegalArgumentException e) {
      return none("this run has no rate here; see pep rate");
    }
    Guarantee proved = closedForm(question);
    boolean published =
        run.momentum() && run.iterate() == Iterate.LAST && proved.source() != Source.NONE;
    if (published || run.schedule().n() > LONGEST_SOLVED) {
      return proved;
    }
    WorstCase worst =
        Analysis.of(run.schedule())
            .setting(setting)
            .iterate(run.iterate())
            .timeLimit(TIME_LIMIT)
            .monitor(monitor)
            .solve();
    return switch (worst.status()) {
      case UNBOUNDED -> none("the worst case is unbounded");
      case OPTIMAL, NEAR_OPTIMAL -> new Guarantee(worst.upper(), Source.SDP, "SDP, numerical");
      case INACCURATE, TIME_LIMIT ->
          worst.upper() < proved.value()
              ? new Guarantee(worst.upper(), Source.SDP, "SDP, numerical, may be loose")
              : proved;
    };
  }

  private static Guarantee closedForm(Question question) {
    return question.closedForms().stream()
        .filter(
            f ->
                f.standing() == Standing.PROVED_EXACT
                    || f.standing() == Standing.PROVED_UPPER_BOUND)
        .min(Comparator.comparingDouble(ClosedForm::value))
        .map(form -> proved(form.value(), form.formula()))
        .orElse(none("try pep rate"));
  }

  private static Guarantee proved(double value, String formula) {
    return new Guarantee(value, Source.CLOSED_FORM, "proved: " + formula);
  }

  private static Guarantee none(String reason) {
    return new Guarantee(INFINITY, Source.NONE, "none: " + reason);
  }
}
