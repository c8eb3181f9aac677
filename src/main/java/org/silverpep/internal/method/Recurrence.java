package org.silverpep.internal.method;

import org.silverpep.internal.method.momentum.FistaWeights;
import org.silverpep.internal.method.momentum.Thetas;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Memory;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.StepMatrix;

/**
 * Takes the steps of a method. Between its prox steps a method only combines points, so moving a
 * linear term between f and h leaves its iterates alone, however its weights are rounded.
 */
public abstract class Recurrence<V> {
  private final Oracle<V> oracle;
  private int taken;

  Recurrence(Oracle<V> oracle) {
    this.oracle = oracle;
  }

  /** Starts the method of a schedule at a point. */
  public static <V> Recurrence<V> of(Schedule schedule, Oracle<V> oracle, V start) {
    Memory memory = schedule.memory().orElse(null);
    if (memory instanceof StepMatrix matrix) {
      return new MatrixRecurrence<>(oracle, start, matrix);
    }
    if (memory instanceof ConstantMomentum momentum) {
      return new Constant<>(oracle, start, momentum);
    }
    if (memory == null) {
      return new Plain<>(oracle, start);
    }
    return switch ((Momentum) memory) {
      case FISTA -> new Fista<>(oracle, start);
      case OGM, POGM -> new Pogm<>(oracle, start, new Thetas(schedule.horizon()));
      case OPTISTA -> new Optista<>(oracle, start, new Thetas(schedule.horizon()));
    };
  }

  /**
   * Returns how far a method moves down a line of slope 1: the sum of its steps, if it is plain.
   */
  public static double travel(Schedule schedule) {
    Oracle<Double> line =
        new Oracle<>() {
          @Override
          public Double shift(Double x, double weight, Double plus, Double minus) {
            return x + weight * (plus - minus);
          }

          @Override
          public Double add(Double x, double weight, Double direction) {
            return x + weight * direction;
          }

          @Override
          public Double gradient(Double at) {
            return -1.0;
          }

          @Override
          public Double subgradient() {
            return 0.0;
          }

          @Override
          public Double step(Double from, Double at, double length) {
            return from + length;
          }
        };
    Recurrence<Double> method = of(schedule, line, 0.0);
    double travel = 0;
    for (double length : schedule.steps()) {
      travel = method.next(length);
    }
    return travel;
  }

  /** Tells whether step t only repeats a point, as a step of zero does where there is no memory. */
  public static boolean stays(Schedule schedule, int t) {
    return schedule.step(t) == 0 && schedule.memory().isEmpty();
  }

  /** Takes the next step, of this length, and returns the iterate. */
  public final V next(double length) {
    return advance(taken++, length);
  }

  abstract V advance(int t, double length);

  final V shift(V x, double weight, V plus, V minus) {
    return weight == 0 ? x : oracle.shift(x, weight, plus, minus);
  }

  final V step(V from, V at, double length) {
    return oracle.step(from, at, length);
  }

  private static final class Plain<V> extends Recurrence<V> {
    private V x;

    Plain(Oracle<V> oracle, V start) {
      super(oracle);
      x = start;
    }

    @Override
    V advance(int t, double length) {
      x = step(x, x, length);
      return x;
    }
  }

  private static final class Constant<V> extends Recurrence<V> {
    private final ConstantMomentum momentum;
    private V x;
    private V previous;

    Constant(Oracle<V> oracle, V start, ConstantMomentum momentum) {
      super(oracle);
      this.momentum = momentum;
      x = start;
      previous = start;
    }

    @Override
    V advance(int t, double length) {
      V from = t == 0 ? x : shift(x, momentum.inertia(), x, previous);
      boolean same = t == 0 || momentum.lookahead() == momentum.inertia();
      V at = same ? from : shift(x, momentum.lookahead(), x, previous);
      previous = x;
      x = step(from, at, length);
      return x;
    }
  }

  private static final class Fista<V> extends Recurrence<V> {
    private final FistaWeights weights = new FistaWeights();
    private V x;
    private V previous;

    Fista(Oracle<V> oracle, V start) {
      super(oracle);
      x = start;
      previous = start;
    }

    @Override
    V advance(int t, double length) {
      V ahead = t == 0 ? x : shift(x, weights.nextWeight(), x, previous);
      previous = x;
      x = step(ahead, ahead, length);
      return x;
    }
  }

  /** The published form, with its gradients eliminated: step t - 1 went from {@code from} to x. */
  private static final class Pogm<V> extends Recurrence<V> {
    private final Thetas thetas;
    private V x;
    private V previous;
    private V from;

    Pogm(Oracle<V> oracle, V start, Thetas thetas) {
      super(oracle);
      this.thetas = thetas;
      x = start;
      previous = start;
      from = start;
    }

    @Override
    V advance(int t, double length) {
      if (t > 0) {
        double inertia = thetas.inertia(t);
        from = shift(shift(x, inertia, x, previous), inertia / thetas.pogmStep(t - 1), from, x);
      }
      previous = x;
      x = step(from, x, length);
      return x;
    }
  }

  /** The prox points x move along gradients taken at the points {@code at}, which follow OGM. */
  private static final class Optista<V> extends Recurrence<V> {
    private final Thetas thetas;
    private V x;
    private V at;
    private V descended;

    Optista(Oracle<V> oracle, V start, Thetas thetas) {
      super(oracle);
      this.thetas = thetas;
      x = start;
      at = start;
      descended = start;
    }

    @Override
    V advance(int t, double length) {
      V next = step(x, at, length);
      V z = shift(at, 1 / thetas.optistaStep(t), next, x);
      at = shift(shift(z, thetas.inertia(t), z, descended), thetas.overshoot(t), z, at);
      descended = z;
      x = next;
      return x;
    }
  }
}
