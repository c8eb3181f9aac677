package org.silverpep.internal.rate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/**
 * The worst rate of a method whose steps are all multiplied by a factor in a range.
 *
 * @param worst the rate at the worst factor that was found
 * @param factor that factor
 * @param status the least good status among the solves
 * @param lower the highest of their lower ends
 */
public record MisjudgedRate(SolvedRate worst, double factor, SolveStatus status, double lower) {
  private static final int INTERVALS = 12;
  private static final double LEAST = 1e-6;
  private static final double MOST = 1e6;

  /** From the best to the worst; one unbounded rate settles the question. */
  private static final List<SolveStatus> RANKS =
      List.of(
          SolveStatus.OPTIMAL,
          SolveStatus.NEAR_OPTIMAL,
          SolveStatus.INACCURATE,
          SolveStatus.TIME_LIMIT,
          SolveStatus.UNBOUNDED);

  /** Refuses a range that is empty, or that is not of positive factors. */
  public static void requireRange(double low, double high) {
    if (!(low >= LEAST && low <= high && high <= MOST)) {
      throw new IllegalArgumentException(
          "the factors run from "
              + low
              + " to "
              + high
              + ", but 1e-6 <= LO <= HI <= 1e6 must hold");
    }
  }

  /** Scans the range. The time limit holds for the whole scan. */
  public static MisjudgedRate solve(
      Question question, double low, double high, SolveOptions options) {
    requireRange(low, high);
    question.requireDefined();
    SolveContext context = new SolveContext(options);
    Map<Double, SolvedRate> solved = new HashMap<>();
    FactorScan scan =
        new FactorScan(
            factor -> {
              Question scaled = question.with(question.schedule().times(factor));
              SolveOptions each = context.part(options.threads());
              SolvedRate rate =
                  !solved.isEmpty() && context.stop()
                      ? RateSolver.skip(scaled, each)
                      : RateSolver.solve(scaled, each);
              solved.put(factor, rate);
              return rate.upper();
            },
            2 * options.tolerance());
    double factor = scan.maximise(low, high, INTERVALS);
    SolveStatus status =
        solved.values().stream()
            .map(rate -> rate.result().status())
            .max(Comparator.comparingInt(RANKS::indexOf))
            .orElseThrow();
    return new MisjudgedRate(
        Objects.requireNonNull(solved.get(factor)),
        factor,
        status,
        solved.values().stream().mapToDouble(SolvedRate::lower).max().orElseThrow());
  }
}
