package org.silverpep.internal.search.optimizer;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;

/**
 * How far a member's steps are from a schedule. Minimising it finds where a family comes nearest.
 */
record StepDistance(Schedule member, Schedule target)
    implements SearchCandidate, SearchCandidate.Rating {
  StepDistance {
    if (member.n() != target.n()) {
      throw new IllegalArgumentException(
          "the start has " + target.n() + " steps, but n is " + member.n());
    }
  }

  @Override
  public Rating rate(SolveOptions options) {
    return this;
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public SearchCandidate candidate() {
    return this;
  }

  @Override
  public double lower() {
    return upper();
  }

  /** The 1 keeps the logarithm of this smooth where the two meet. */
  @Override
  public double upper() {
    return 1
        + IntStream.range(0, target.n())
            .mapToDouble(t -> Math.pow(member.step(t) - target.step(t), 2))
            .sum();
  }

  @Override
  public ToDoubleFunction<SearchCandidate> tangent() {
    return near -> near instanceof StepDistance other ? other.upper() - upper() : Double.NaN;
  }
}
