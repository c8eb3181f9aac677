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
 * @param proved whether that is the factor that a Lyapunov function proves, or else the one that a
 *     real function attains, which is no larger and takes no solve
 */
public record PeriodCandidate(Schedule period, Setting setting, boolean proved)
    implements SearchCandidate {
  @Override
  public Rated rate(SolveOptions options) {
    if (!proved) {
      return new Rated(this, attained(), null, options);
    }
    // Each digit of the factor takes further solves.
    double tolerance = Math.max(options.tolerance(), SolveOptions.DEFAULT_TOLERANCE);
    SolvedPeriod solved =
        new SolvedPeriod(question(), OptionalDouble.empty(), options.withTolerance(tolerance));
    return new Rated(this, solved.perStep(), solved, options);
  }

  private PeriodQuestion question() {
    return RepeatedMethod.of(new Question(period, setting), 0);
  }

  private double attained() {
    return Math.pow(question().attained().orElseThrow(), 1.0 / period.n());
  }

  @Override
  public int size() {
    return 3 * period.n();
  }

  /** A proved factor has no multipliers, so its derivative takes a second search. */
  @Override
  public double difference() {
    return proved ? 1e-4 : SearchCandidate.super.difference();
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
              : isTight() ? other.attained() - attained : other.rate(options).upper - upper;
    }
  }
}
