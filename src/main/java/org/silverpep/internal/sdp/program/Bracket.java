package org.silverpep.internal.sdp.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best bounds so far on the value of a program, each with the point that gives it. */
public final class Bracket {
  /** The relative width within which an open bracket is still called near optimal. */
  public static final double NEAR_OPTIMAL = 1e-5;

  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private @Nullable Primal primal;
  private @Nullable Dual dual;
  private final List<Primal> unfinished = new ArrayList<>();

  /** Returns the best lower bound. */
  public double lower() {
    return lower;
  }

  /** Returns the best upper bound. */
  public double upper() {
    return upper;
  }

  /** Returns the best feasible point, which a bound from elsewhere may have beaten. */
  public @Nullable Primal primal() {
    return primal;
  }

  /** Returns the last points of the runs that left the bracket open. They may be infeasible. */
  public List<Primal> unfinished() {
    return unfinished;
  }

  /** Returns the multipliers that give the upper bound. */
  public @Nullable Dual dual() {
    return dual;
  }

  /** Returns the relative width. */
  public double width() {
    return width(lower, upper);
  }

  /** Returns a width relative to the smaller bound, infinite while a bound is missing. */
  public static double width(double lower, double upper) {
    if (upper == lower) {
      return 0;
    }
    double width = Math.abs(upper - lower) / Math.min(Math.abs(upper), Math.abs(lower));
    return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width;
  }

  /** Takes a lower bound that is known from elsewhere. */
  public void raise(double bound) {
    if (bound > lower) {
      lower = bound;
    }
  }

  public boolean improvesPrimal(double value) {
    return Double.isFinite(value) && (primal == null || value > primal.value());
  }

  public void accept(Primal point) {
    primal = point;
    raise(point.value());
  }

  public void accept(Dual multipliers) {
    dual = multipliers;
    upper = multipliers.value();
  }
}
