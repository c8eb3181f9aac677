package org.silverpep.simulation;

import java.util.Arrays;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The errors of one run at x0, x1, and so on, computed in floating point. */
public final class History {
  private final Schedule schedule;
  private final double smoothness;
  private final double[] gaps;
  private final double[] distances;
  private final double[] gradients;
  private final Iterate iterate;
  private double startGradient = Double.NaN;
  private int length;

  History(Schedule schedule, double smoothness, Iterate iterate) {
    this.iterate = iterate;
    this.schedule = schedule;
    this.smoothness = smoothness;
    gaps = new double[schedule.n() + 1];
    distances = new double[gaps.length];
    gradients = new double[gaps.length];
  }

  void add(double gap, double distance, double gradient) {
    put(gaps, gap);
    put(distances, distance);
    put(gradients, gradient);
    length++;
  }

  /** Takes the squared gradient at x0, which counts only {@link #withStart}. */
  void startGradient(double value) {
    startGradient = value;
  }

  /** Returns this run with x0 among the iterates of which the best is taken, if that is wanted. */
  public History withStart(boolean wanted) {
    if (!wanted || iterate != Iterate.BEST) {
      return this;
    }
    History all = new History(schedule, smoothness, iterate);
    all.startGradient = startGradient;
    all.add(gaps[0], distances[0], startGradient);
    for (int t = 1; t < length; t++) {
      all.add(
          least(gaps[0], gaps[t]),
          least(distances[0], distances[t]),
          least(startGradient, gradients[t]));
    }
    return all;
  }

  /** A gradient that is not known at x0 is NaN, and does not count. */
  private static double least(double atStart, double later) {
    return atStart < later ? atStart : later;
  }

  private void put(double[] values, double value) {
    boolean beaten = iterate == Iterate.BEST && length > 1 && values[length - 1] < value;
    values[length] = beaten ? values[length - 1] : value;
  }

  /** Returns where the errors are taken: at xt, at the best of x1 to xt, or at their mean. */
  public Iterate iterate() {
    return iterate;
  }

  /** Returns the schedule that was run. */
  public Schedule schedule() {
    return schedule;
  }

  /** Tells whether this is a run of a method with momentum or any other memory. */
  public boolean momentum() {
    return schedule.memory().isPresent();
  }

  /** Returns the number of steps taken: all of them, unless the run diverged. */
  public int completed() {
    return length - 1;
  }

  /** Tells whether the run stopped early because its numbers overflowed. */
  public boolean diverged() {
    return completed() < schedule.n();
  }

  /** Tells whether the run diverged or ended farther from the minimiser than it began. */
  public boolean movedAway() {
    return diverged() || distances[completed()] > distances[0];
  }

  /**
   * Returns a quantity at t = 0 to {@link #completed}. The gradient is NaN at t = 0, and wherever
   * no prox step gives a subgradient of h. At t = 0 the gap is infinite if x0 lies outside the
   * domain of h.
   */
  public double[] values(Quantity quantity) {
    return Arrays.copyOf(
        switch (quantity) {
          case GAP -> gaps;
          case DISTANCE -> distances;
          case GRADIENT -> gradients;
        },
        length);
  }

  /** Returns {@link #values} in the units of a rate: for L = 1 and an initial quantity of 1. */
  public double[] ratios(Quantity metric, Quantity initial) {
    if (initial == Quantity.GRADIENT) {
      throw new IllegalArgumentException("the initial quantity must be the distance or the gap");
    }
    double first = values(initial)[0] / unit(initial);
    if (!(first > 0 && Double.isFinite(first))) {
      throw new IllegalArgumentException(
          "the initial "
              + (initial == Quantity.GAP ? "gap" : "distance")
              + " is "
              + first
              + ", so there is no ratio; start in the domain of h, away from the minimiser");
    }
    return Arrays.stream(values(metric)).map(value -> value / unit(metric) / first).toArray();
  }

  /** Returns the last of {@link #ratios}, which no rate is below; infinite after divergence. */
  public double ratio(Quantity metric, Quantity initial) {
    double last = ratios(metric, initial)[completed()];
    return diverged() ? Double.POSITIVE_INFINITY : last;
  }

  private double unit(Quantity quantity) {
    return switch (quantity) {
      case DISTANCE -> 1;
      case GAP -> smoothness;
      case GRADIENT -> smoothness * smoothness;
    };
  }
}
