package org.silverpep.internal.method.joins;

import java.util.Arrays;

/**
 * The long step that is best for plain GD between two schedules, after Grimmer, Shu and Wang, and
 * Zhang and Jiang. The parts have the rates alpha and beta, and the empty schedule has rate 1.
 */
public enum Join {
  /** Joins two extensible parts into another. Such a schedule has the rate 1 / (1 + sum). */
  S,
  /** Joins an extensible part and a finished one into a finished one, of rate 1 / (1 + 2 sum). */
  F;

  /** Returns the left part, the joining step and the right part. */
  public double[] of(double[] left, double[] right) {
    double[] steps = Arrays.copyOf(left, left.length + 1 + right.length);
    steps[left.length] =
        middle(S.rateOfSum(Arrays.stream(left).sum()), rateOfSum(Arrays.stream(right).sum()));
    System.arraycopy(right, 0, steps, left.length + 1, right.length);
    return steps;
  }

  /** The rate of a schedule that this join has made, from the sum of its steps. */
  double rateOfSum(double sum) {
    return 1 / (1 + (this == S ? sum : 2 * sum));
  }

  /** The inverse of {@link #rateOfSum}. */
  double sumOfRate(double rate) {
    return (1 / rate - 1) / (this == S ? 1 : 2);
  }

  /** The rate of the joined schedule. */
  double rate(double alpha, double beta) {
    return 2 * alpha * beta / (alpha + (this == S ? beta : 4 * beta) + root(alpha, beta));
  }

  /** The joining step, in a form that does not cancel. */
  double middle(double alpha, double beta) {
    return 1 + 2 / (alpha + (this == S ? beta : 0) + root(alpha, beta));
  }

  private double root(double alpha, double beta) {
    return Math.sqrt(alpha * alpha + beta * (this == S ? 6 * alpha + beta : 8 * alpha));
  }
}
