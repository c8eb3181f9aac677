package org.silverpep.simulation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.steps.Steps;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.method.Oracle;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** One run of a method on an instance, in floating point. */
final class Run implements Oracle<double[]> {
  private final SmoothTerm smooth;
  private final ProximableTerm proximable;
  private final double[] minimiser;
  private final double smoothOptimum;
  private final double proximableOptimum;
  private final boolean projects;
  private final boolean unconstrained;

  /** That of h from the last prox step. Before one it is known only if h is zero. */
  private final double[] subgradient;

  private final double[] gradient;

  /** The point of that gradient. Most methods step from where they were measured. */
  private double @Nullable [] differentiated;

  private boolean overflowed;

  Run(SmoothTerm smooth, ProximableTerm proximable, double[] minimiser) {
    this.smooth = smooth;
    this.proximable = proximable;
    this.minimiser = minimiser;
    smoothOptimum = smooth.value(minimiser);
    proximableOptimum = proximable.value(minimiser);
    projects = proximable instanceof Projection projection && projection.projects();
    unconstrained = proximable.equals(ProximableTerm.zero());
    gradient = new double[minimiser.length];
    subgradient = new double[minimiser.length];
    Arrays.fill(subgradient, unconstrained ? 0 : Double.NaN);
  }

  /** Runs the method, and passes on x1 to xn, as far as they are finite. */
  History from(double[] start, Schedule schedule, Iterate iterate, Consumer<double[]> iterates) {
    requireDefined(schedule);
    History history = new History(schedule, smooth.smoothness(), iterate);
    history.add(gap(start), Instance.squaredDistance(start, minimiser), Double.NaN);
    if (iterate == Iterate.BEST) {
      history.startGradient(stationarity(start));
    }
    Recurrence<double[]> method = Recurrence.of(schedule, this, start.clone());
    double[] mean = start;
    boolean feasible = true;
    for (int t = 0; t < schedule.n(); t++) {
      double[] x = method.next(schedule.step(t));
      double distance = Instance.squaredDistance(x, minimiser);
      if (overflowed || !Double.isFinite(distance)) {
        break;
      }
      mean = t == 0 || iterate != Iterate.AVERAGE ? x : shift(mean, 1.0 / (t + 1), x, mean);
      double smoothGap = smooth.value(mean) - smoothOptimum;
      double stationarity = stationarity(mean);
      if (!Double.isFinite(smoothGap) || Double.isInfinite(stationarity)) {
        break;
      }
      double proximableGap = proximable.value(mean) - proximableOptimum;
      // Steps of zero can leave the run, and so its mean, outside the domain of h.
      feasible &= schedule.step(t) != 0 || Double.isFinite(proximableGap);
      if (feasible && !Double.isFinite(proximableGap)) {
        throw new IllegalArgumentException(
            "h is not finite at the point that its prox gave in step "
                + (t + 1)
                + "; its value must allow for the rounding of its prox");
      }
      history.add(
          smoothGap + proximableGap,
          Instance.squaredDistance(mean, minimiser),
          iterate == Iterate.AVERAGE && !unconstrained ? Double.NaN : stationarity);
      iterates.accept(x);
    }
    return history;
  }

  private void requireDefined(Schedule schedule) {
    if (!projects && schedule.hasProx()) {
      Steps.requireProximal(schedule.steps());
    }
    if (!unconstrained && !schedule.hasProx()) {
      throw new IllegalArgumentException(
          schedule.name()
              + " has no prox step, and this problem has a term h; use pogm or optista");
    }
  }

  private double gap(double[] x) {
    return (smooth.value(x) - smoothOptimum) + (proximable.value(x) - proximableOptimum);
  }

  private double stationarity(double[] x) {
    differentiate(x);
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += (gradient[k] + subgradient[k]) * (gradient[k] + subgradient[k]);
    }
    return sum;
  }

  @SuppressWarnings("ReferenceEquality") // No point is changed once it is made.
  private void differentiate(double[] x) {
    if (x != differentiated) {
      smooth.gradient(x, gradient);
      differentiated = x;
    }
  }

  @Override
  public double[] shift(double[] x, double weight, double[] plus, double[] minus) {
    double[] moved = new double[x.length];
    Arrays.setAll(moved, k -> x[k] + weight * (plus[k] - minus[k]));
    return moved;
  }

  @Override
  public double[] add(double[] x, double weight, double[] direction) {
    double[] moved = x.clone();
    Vectors.add(weight, direction, moved);
    return moved;
  }

  @Override
  public double[] gradient(double[] at) {
    differentiate(at);
    return Arrays.stream(gradient).map(entry -> entry / smooth.smoothness()).toArray();
  }

  @Override
  public double[] subgradient() {
    return Arrays.stream(subgradient).map(entry -> entry / smooth.smoothness()).toArray();
  }

  @Override
  public double[] step(double[] from, double[] at, double length) {
    double step = length / smooth.smoothness();
    differentiate(at);
    double[] forward = from.clone();
    Vectors.add(-step, gradient, forward);
    overflowed = !Double.isFinite(Vectors.dot(forward, forward));
    double[] x = forward.clone();
    if (!overflowed && (step != 0 || projects)) {
      proximable.prox(x, step == 0 ? 1 : Math.abs(step));
    }
    if (step != 0) {
      Arrays.setAll(subgradient, k -> (forward[k] - x[k]) / Math.abs(step));
    }
    return x;
  }
}
