package org.silverpep.simulation;

import org.silverpep.internal.method.Recurrence;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;

/** The one-dimensional problems on which a schedule only ever walks down a constant slope. */
final class TightInstances {
  private TightInstances() {}

  static Instance halfLine(Schedule schedule) {
    return fromOne(new Linear(1 / (2 * sum(schedule))), new NonNegative());
  }

  static Instance huber(Schedule schedule) {
    return fromOne(new Huber(1 / (2 * sum(schedule) + 1)), ProximableTerm.zero());
  }

  private static Instance fromOne(SmoothTerm smooth, ProximableTerm proximable) {
    return Instance.of(smooth, proximable, new double[] {1}, new double[] {0});
  }

  private static double sum(Schedule schedule) {
    // FISTA runs on the instance of its steps, and so on that of the constant schedule.
    boolean summed = schedule.memory().map(method -> method == Momentum.FISTA).orElse(true);
    double sum = summed ? schedule.sum() : Recurrence.travel(schedule);
    if (!(sum >= 1e-100 && sum <= 1e100)) {
      throw new IllegalArgumentException(
          "the steps add up to " + sum + ", but the sum must lie between 1e-100 and 1e100");
    }
    return sum;
  }

  private interface UnitSmooth extends SmoothTerm {
    @Override
    default double smoothness() {
      return 1;
    }
  }

  private record Linear(double slope) implements UnitSmooth {
    @Override
    public double value(double[] x) {
      return slope * x[0];
    }

    @Override
    public void gradient(double[] x, double[] into) {
      into[0] = slope;
    }
  }

  private record Huber(double slope) implements UnitSmooth {
    @Override
    public double value(double[] x) {
      double size = Math.abs(x[0]);
      return size <= slope ? size * size / 2 : slope * (size - slope / 2);
    }

    @Override
    public void gradient(double[] x, double[] into) {
      into[0] = Math.max(-slope, Math.min(slope, x[0]));
    }
  }

  private record NonNegative() implements ProximableTerm, Projection {
    @Override
    public double value(double[] x) {
      return x[0] >= 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public void prox(double[] x, double step) {
      x[0] = Math.max(0, x[0]);
    }
  }
}
