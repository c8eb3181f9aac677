package org.silverpep.internal.search.optimizer;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;

/**
 * A period that is repeated for ever, whose objective is its factor per step.
 *
 * @param ceiling the factor per step that it must beat to be worth a search for its own. Where a
 *     real function attains more, that stands in for it, with no solve; at 0, always.
 */
public record PeriodCandidate(Schedule period, Setting setting, double ceiling)
    implements SearchCandidate {
  /** Each digit of a factor takes further solves, so a descent gets no more than these. */
  static final double TOLERANCE = 1e-5;

  @Override
  public Rated rate(SolveOptions options) {
    double attained = attained();
    if (attained >= ceiling) {
      return new Rated(this, attained, null, options);
    }
    if (Double.isFinite(ceiling)) {
      OptionalDouble toBeat = OptionalDouble.of(Math.pow(ceiling, period.n()));
      if (!Double.isFinite(
          new SolvedPeriod(question(), toBeat, options.withTolerance(1e-2)).factor())) {
        return new Rated(this, Double.POSITIVE_INFINITY, null, options);
      }
    }
    double tolerance =
        options.tolerance() < SolveOptions.DEFAULT_TOLERANCE ? TOLERANCE : options.tolerance();
    SolvedPeriod solved =
        new SolvedPeriod(question(), OptionalDouble.empty(), options.withTolerance(tolerance));
    return new Rated(this, solved.perStep(), solved, options);
  }

  @Override
  public PeriodCandidate inFull() {
    return ceiling == 0 ? this : new PeriodCandidate(period, setting, Double.POSITIVE_INFINITY);
  }

  private PeriodQuestion question() {
    return RepeatedMethod.of(new Question(period, setting), 0);
  }

  double attained() {
    return Math.pow(RepeatedMethod.attained(new Question(period, setting)), 1.0 / period.n());
  }

  @Override
  public int size() {
    return 3 * period.n();
  }

  /** A proved factor has no multipliers, so its derivative takes a second search. */
  @Override
  public double difference() {
    return ceiling > 0 ? 3e-3 : SearchCandidate.super.difference();
  }

  /** A period with its factor per step. */
  public record Rated(
      PeriodCandidate candidate, double upper, @Nullable SolvedPeriod solved, SolveOptions options)
      implements Rating {
    @Override
    public double lower() {
      return solved == null ? upper : Math.pow(solved.lower(), 1.0 / candidate.period.n());
    }

    boolean isTight() {
      return solved == null || solved.tight();
    }

    @Override
    public ToDoubleFunction<SearchCandidate> tangent() {
      double attained = candidate.attained();
      return near ->
          !(near instanceof PeriodCandidate other)
              ? Double.NaN
              : isTight()
                  ? other.attained() - attained
                  : other.inFull().rate(options).upper - upper;
    }
  }
}
