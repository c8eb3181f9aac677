package org.silverpep.internal.exact.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.exact.Surd;

/**
 * A claim that proximal GD has exactly this rate, with the multipliers that are meant to prove it.
 *
 * @param segments the steps
 * @param multipliers the weights of the {@link TightInequalities}, by name
 */
public record LineProof(List<Segment> segments, Surd rate, Map<String, Surd> multipliers) {
  /** Returns the first reason why the rate is not proved, or nothing if it is. */
  public Optional<String> fault() {
    return instanceFault().or(this::blockFault).or(this::signFault).or(this::identityFault);
  }

  /**
   * Runs the method on f(x) = c x over x ≥ 0 from x0 = 1, with c = 2 rate. The iterates fall, so a
   * segment can be taken at once: a projection within it leaves the rest at 0.
   */
  public Optional<String> instanceFault() {
    Surd slope = Surd.TWO.times(rate);
    Surd x = Surd.ONE;
    for (Segment segment : segments) {
      x = x.minus(segment.sum().times(slope));
      x = x.signum() < 0 ? Surd.ZERO : x;
    }
    return rate.signum() > 0 && slope.times(x).minus(rate).signum() >= 0
        ? Optional.empty()
        : Optional.of("the half-line does not reach the rate");
  }

  /** Checks the claim of every block. */
  public Optional<String> blockFault() {
    BlockLemmas lemmas = new BlockLemmas();
    long end = 0;
    for (Segment segment : segments) {
      end += 1 + segment.block().length();
      if (segment.step().signum() <= 0 || !lemmas.hold(segment.block(), segment.closed())) {
        return Optional.of("the gluing fails in the block that ends at " + end);
      }
    }
    return Optional.empty();
  }

  /** Checks that no multiplier is negative. */
  public Optional<String> signFault() {
    return multipliers.entrySet().stream()
        .filter(entry -> entry.getValue().signum() < 0)
        .findFirst()
        .map(entry -> "the multiplier of " + entry.getKey() + " is negative");
  }

  /**
   * Checks that the goal less the weighted inequalities is a sum of squares. That form must vanish
   * along the half-line, so it is semidefinite if it is so where x0 = 0.
   */
  public Optional<String> identityFault() {
    TightInequalities inequalities = new TightInequalities(segments);
    GramExpression rest = inequalities.goal(rate);
    for (Map.Entry<String, Surd> entry : multipliers.entrySet()) {
      TightInequalities.Row row = inequalities.rows().get(entry.getKey());
      if (row == null) {
        return Optional.of("there is no inequality " + entry.getKey());
      }
      rest = rest.minus(entry.getValue(), row.quantity().get());
    }
    if (!rest.values().isZero()) {
      return Optional.of("the function values do not cancel");
    }
    if (!rest.gradient(inequalities.line()).isZero()) {
      return Optional.of("what remains does not vanish along the half-line");
    }
    return rest.isSumOfSquares(1, inequalities.symbols().vectorSizes().size())
        ? Optional.empty()
        : Optional.of("what remains is not a sum of squares");
  }
}
