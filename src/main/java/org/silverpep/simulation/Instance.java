package org.silverpep.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** An objective f + h, a start point, and the minimiser against which errors are measured. */
public final class Instance {
  private static final double RELATIVE_RESIDUAL = 1e-6;
  private static final double ROUNDING = 1e-13;

  private final SmoothTerm smooth;
  private final ProximableTerm proximable;
  private final double[] start;
  private final double[] minimiser;
  private final @Nullable Accuracy accuracy;

  private Instance(
      SmoothTerm smooth,
      ProximableTerm proximable,
      double[] start,
      double[] minimiser,
      @Nullable Accuracy accuracy) {
    this.accuracy = accuracy;
    this.smooth = smooth;
    this.proximable = proximable;
    this.start = start.clone();
    this.minimiser = minimiser.clone();
  }

  /**
   * Returns the instance, after checking the minimiser: a step of 1/L must move it at most 1e-6 as
   * far as it moves the start point, apart from rounding.
   */
  public static Instance of(
      SmoothTerm smooth, ProximableTerm proximable, double[] start, double[] minimiser) {
    requireValid(smooth, start, minimiser);
    Instance instance = new Instance(smooth, proximable, start, minimiser, null);
    instance.requireFixedPoint();
    return instance;
  }

  /**
   * Returns the instance with a minimiser that is found numerically; see {@link #accuracy}.
   *
   * @throws IllegalArgumentException if none is found, or if logistic regression has neither a
   *     penalty nor a bounded domain, so that there may be none
   */
  public static Instance solve(SmoothTerm smooth, ProximableTerm proximable, double[] start) {
    requireValid(smooth, start, start);
    if (smooth instanceof Regression regression) {
      regression.requireMinimiser(proximable);
    }
    MinimiserSearch search = new MinimiserSearch(smooth, proximable, start.length);
    double[] found = search.from(start);
    Instance instance = new Instance(smooth, proximable, start, found, search.accuracy(found));
    try {
      instance.requireFixedPoint();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "no minimiser was found: there is none, or the problem is too ill-conditioned;"
              + " give a larger penalty, or centre the features",
          e);
    }
    return instance;
  }

  private static void requireValid(SmoothTerm smooth, double[] start, double[] minimiser) {
    if (start.length == 0 || start.length != minimiser.length) {
      throw new IllegalArgumentException(
          "the start has "
              + start.length
              + " coordinates and the minimiser "
              + minimiser.length
              + "; give both the same positive number");
    }
    if (!Double.isFinite(Vectors.dot(start, start) + Vectors.dot(minimiser, minimiser))) {
      throw new IllegalArgumentException("the start and the minimiser must be finite points");
    }
    if (!(smooth.smoothness() > 0 && Double.isFinite(smooth.smoothness()))) {
      throw new IllegalArgumentException(
          "L is " + smooth.smoothness() + ", but must be positive and finite");
    }
  }

  /** Returns the functions and points of a witness, with its minimiser checked. */
  public static Instance of(Witness witness) {
    return of(witness.smooth(), witness.proximable(), witness.start(), witness.minimiser());
  }

  /**
   * Returns a linear f on x &ge; 0, from x0 = 1. With S the sum of the steps its slope is 1/(2S),
   * and the schedule ends with a gap of 1/(4S).
   */
  public static Instance halfLine(Schedule schedule) {
    return TightInstances.halfLine(schedule);
  }

  /**
   * Returns a Huber function with h = 0, from x0 = 1. With S the sum of the steps its slope is
   * 1/(2S + 1), and the schedule ends with a gap of 1/(4S + 2).
   */
  public static Instance huber(Schedule schedule) {
    return TightInstances.huber(schedule);
  }

  /** Returns L. */
  public double smoothness() {
    return smooth.smoothness();
  }

  /** Returns R, the distance from the start to the minimiser. */
  public double radius() {
    return Math.sqrt(squaredDistance(start, minimiser));
  }

  /** Returns how well x* and F* are known if {@link #solve} found them; empty if x* was given. */
  public Optional<Accuracy> accuracy() {
    return Optional.ofNullable(accuracy);
  }

  /** Runs n steps of FISTA, the baseline with momentum. Its steps are 1/L, named "fista". */
  public History fista(int n) {
    return run(Schedules.of(Momentum.FISTA, n));
  }

  /**
   * Runs proximal gradient descent, or the schedule's method with momentum, in time and memory
   * linear in the number of steps. A negative step is refused, unless h is zero or one of the
   * constraints of {@link Terms}.
   */
  public History run(Schedule schedule) {
    return run(schedule, Iterate.LAST);
  }

  /** Runs a method, and records after each step the errors at this iterate of the run so far. */
  public History run(Schedule schedule, Iterate iterate) {
    Objects.requireNonNull(iterate, "the iterate");
    return new Run(smooth, proximable, minimiser).from(start, schedule, iterate, x -> {});
  }

  /** Returns x0 to xn, or as far as they are finite. */
  public List<double[]> iterates(Schedule schedule) {
    List<double[]> points = new ArrayList<>(List.of(start.clone()));
    new Run(smooth, proximable, minimiser).from(start, schedule, Iterate.LAST, points::add);
    return points;
  }

  private void requireFixedPoint() {
    double[] forward = forward(minimiser);
    double size =
        Math.sqrt(Vectors.dot(minimiser, minimiser)) + Math.sqrt(Vectors.dot(forward, forward));
    double moved = movement(minimiser, forward);
    double allowed = RELATIVE_RESIDUAL * movement(start, forward(start)) + ROUNDING * size;
    if (!(moved <= allowed && Double.isFinite(allowed))) {
      throw new IllegalArgumentException(
          "the given minimiser does not minimise f + h: a step moves it by "
              + moved
              + "; give a point that a step leaves in place");
    }
    if (!Double.isFinite(smooth.value(minimiser) + proximable.value(minimiser))) {
      throw new IllegalArgumentException(
          "f + h is not finite at the given minimiser; give a point of its domain");
    }
  }

  /** Returns x - grad f(x) / L. */
  private double[] forward(double[] x) {
    double[] gradient = new double[x.length];
    smooth.gradient(x, gradient);
    double[] forward = x.clone();
    Vectors.add(-1 / smooth.smoothness(), gradient, forward);
    return forward;
  }

  private double movement(double[] x, double[] forward) {
    double[] next = forward.clone();
    proximable.prox(next, 1 / smooth.smoothness());
    return Math.sqrt(squaredDistance(x, next));
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
  }
}
