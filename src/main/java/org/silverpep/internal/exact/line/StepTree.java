package org.silverpep.internal.exact.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.Surd;

/** Positive steps as a tree: none, or two parts around one step. Equal parts can be one object. */
public final class StepTree {
  public static final StepTree EMPTY = new StepTree(null, Surd.ZERO, 0);

  /** The steps before one step, and those after it. */
  public record Split(StepTree left, Surd step, StepTree right) {}

  private final @Nullable Split split;
  private final Surd sum;
  private final long length;

  private StepTree(@Nullable Split split, Surd sum, long length) {
    this.split = split;
    this.sum = sum;
    this.length = length;
  }

  private static StepTree join(StepTree left, Surd step, StepTree right) {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException(
          "an exact rate needs positive steps, not " + step.doubleValue());
    }
    return new StepTree(
        new Split(left, step, right),
        left.sum.plus(step).plus(right.sum),
        left.length + 1 + right.length);
  }

  /** Returns the 2^k − 1 silver steps: each level is the last, ρ^(level − 1) + 1, and the last. */
  public static StepTree silver(int k) {
    StepTree tree = EMPTY;
    Surd power = Surd.ONE.over(Surd.RHO);
    for (int level = 0; level < k; level++) {
      tree = join(tree, power.plus(Surd.ONE), tree);
      power = power.times(Surd.RHO);
    }
    return tree;
  }

  /**
   * Returns steps split again and again at the longest, or the last of the longest. Steps below √2
   * count as √2: each of them glues on to whatever is before it.
   */
  public static StepTree of(List<Surd> steps) {
    // The parts that still grow to the right, with falling steps.
    Deque<Split> open = new ArrayDeque<>();
    for (Surd step : steps) {
      Surd rank = step.minus(Surd.ROOT_TWO).signum() < 0 ? Surd.ROOT_TWO : step;
      StepTree left = EMPTY;
      while (!open.isEmpty() && open.element().step().minus(rank).signum() <= 0) {
        left = close(open.pop(), left);
      }
      open.push(new Split(left, step, EMPTY));
    }
    StepTree whole = EMPTY;
    while (!open.isEmpty()) {
      whole = close(open.pop(), whole);
    }
    return whole;
  }

  private static StepTree close(Split open, StepTree right) {
    return join(open.left(), open.step(), right);
  }

  /** Returns the parts, unless there are no steps. */
  public Optional<Split> split() {
    return Optional.ofNullable(split);
  }

  /** Returns the splits of this, of its left part and so on, the innermost first. */
  public List<Split> spine() {
    List<Split> spine = new ArrayList<>();
    for (Split next = split; next != null; next = next.left().split) {
      spine.add(next);
    }
    Collections.reverse(spine);
    return spine;
  }

  /** Returns the steps in order. */
  public List<Surd> steps() {
    List<Surd> steps = new ArrayList<>();
    Deque<Split> waiting = new ArrayDeque<>();
    for (Split next = split; next != null || !waiting.isEmpty(); ) {
      if (next != null) {
        waiting.push(next);
        next = next.left().split;
      } else {
        steps.add(waiting.element().step());
        next = waiting.pop().right().split;
      }
    }
    return steps;
  }

  /** Returns the sum of the steps. */
  public Surd sum() {
    return sum;
  }

  /** Returns the number of steps. */
  public long length() {
    return length;
  }
}
