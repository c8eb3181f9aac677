package org.silverpep.internal.exact.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.run.Deadline;

/**
 * A claim of an exact rate, with the instance and the multipliers that are meant to prove it.
 *
 * @param slope the slope of the instance's f where the run is
 * @param segments the steps, cut as the multipliers need them
 * @param multipliers the weights of the {@link TightInequalities}, by name
 */
public record LineProof(
    LineClaim claim, Surd slope, List<Segment> segments, Map<String, Surd> multipliers) {
  /** The most segments of a proof. Its matrix has up to five rows for each. */
  public static final int MOST_SEGMENTS = 256;

  /** Takes the instance that suits the rate. */
  public LineProof(LineClaim claim, List<Segment> segments, Map<String, Surd> multipliers) {
    this(claim, Surd.TWO.times(claim.rate()), segments, multipliers);
  }

  /** Checks the proof. The first check is of what the others assume, and ends it if it fails. */
  public List<Check> checks(Deadline stop) {
    Check steps = new Check("steps", "the proof is about these steps", stepFault());
    if (steps.fault().isPresent()) {
      return List.of(steps);
    }
    String instance = claim.composite() ? "the half-line" : "a Huber function";
    return List.of(
        steps,
        new Check("instance", instance + " reaches the rate", instanceFault()),
        new Check("blocks", "each block's inequality follows by gluing", blockFault(stop)),
        new Check("multipliers", "the multipliers are non-negative", signFault()),
        new Check("identity", "what remains is a sum of squares", identityFault(stop)));
  }

  /** Returns the first reason why the rate is not proved, or nothing if it is. */
  public Optional<String> fault(Deadline stop) {
    return stepFault()
        .or(this::instanceFault)
        .or(this::signFault)
        .or(() -> identityFault(stop))
        .or(() -> blockFault(stop));
  }

  /** The shift to x* = 0 needs positive steps, and the half-line's x0 needs at least one. */
  private Optional<String> stepFault() {
    List<Surd> steps = claim.steps();
    if (steps.isEmpty() || steps.stream().anyMatch(step -> step.signum() <= 0)) {
      return Optional.of("the proof needs at least one step, and all of them positive");
    }
    if (claim.rate().signum() <= 0) {
      return Optional.of("the rate is not positive");
    }
    if (segments.stream().mapToLong(Segment::length).sum() != steps.size()) {
      return Optional.of("the proof does not have " + steps.size() + " steps");
    }
    List<Surd> own = new ArrayList<>();
    for (Segment segment : segments) {
      if (!segment.step().isZero()) {
        own.add(segment.step());
      } else if (claim.composite() || !own.isEmpty() || segment.length() == 0) {
        return Optional.of("no step leads to the block that starts at " + own.size());
      }
      own.addAll(segment.block().steps());
      if (segment.closed() && own.size() < steps.size()) {
        return Optional.of("only the last block can be closed");
      }
    }
    return own.equals(steps) ? Optional.empty() : Optional.of("the proof is of other steps");
  }

  /**
   * Runs the method from x0 = 1, with x* = 0 and c the slope. With an h, f(x) = c x over x ≥ 0.
   * Without, f(x) is x²/2 for |x| ≤ c, and c |x| − c²/2 beyond. The iterates fall by c times each
   * step, so all lie where f has the slope c if the last one does.
   */
  private Optional<String> instanceFault() {
    Surd sum = segments.stream().map(Segment::sum).reduce(Surd.ZERO, Surd::plus);
    Surd x = Surd.ONE.minus(sum.times(slope));
    Surd kink = claim.composite() ? Surd.ZERO : slope;
    Surd gap = slope.times(x.minus(kink.times(Surd.HALF)));
    return slope.signum() > 0
            && x.minus(kink).signum() >= 0
            && gap.minus(claim.rate()).signum() >= 0
        ? Optional.empty()
        : Optional.of("the instance does not reach the rate");
  }

  private Optional<String> blockFault(Deadline stop) {
    BlockLemmas lemmas = new BlockLemmas(claim.composite(), stop);
    long end = 0;
    for (Segment segment : segments) {
      end += segment.length();
      if (!lemmas.hold(segment.block(), segment.closed())) {
        return Optional.of("the gluing fails in the block that ends at " + end);
      }
    }
    return Optional.empty();
  }

  private Optional<String> signFault() {
    return multipliers.entrySet().stream()
        .filter(entry -> entry.getValue().signum() < 0)
        .findFirst()
        .map(entry -> "the multiplier of " + entry.getKey() + " is negative");
  }

  /**
   * Checks that the goal less the weighted inequalities is a sum of squares. That form must vanish
   * along the instance, whose x0 is not 0, so it is semidefinite if it is so where x0 = 0.
   */
  private Optional<String> identityFault(Deadline stop) {
    TightInequalities inequalities = new TightInequalities(claim.composite(), segments);
    GramExpression rest = inequalities.goal(claim.rate());
    for (Map.Entry<String, Surd> entry : multipliers.entrySet()) {
      stop.check();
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
      return Optional.of("what remains does not vanish along the instance");
    }
    return rest.isSumOfSquares(1, inequalities.symbols().vectorSizes().size(), stop)
        ? Optional.empty()
        : Optional.of("what remains is not a sum of squares");
  }
}
