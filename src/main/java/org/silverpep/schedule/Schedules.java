package org.silverpep.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.silverpep.internal.method.joins.Composed;
import org.silverpep.internal.method.joins.OptimisedBasic;
import org.silverpep.internal.method.momentum.Thetas;

/** The known families of schedules. Everywhere, {@code mu} is the ratio mu / L, from 0 to 1. */
public final class Schedules {
  /** The silver ratio, 1 + sqrt(2). */
  public static final double RHO = 1 + Math.sqrt(2);

  /** The longest Chebyshev schedule in Leja order, which takes time n^2 to find. */
  public static final int MAX_LEJA_STEPS = 1 << 16;

  /** The longest optimised basic schedule, which takes time n^2 to find. */
  public static final int MAX_OBS_STEPS = 1 << 14;

  /** An order of the Chebyshev steps. */
  public enum Order {
    /** Each root as far as possible from those before it, which keeps the iterates small. */
    LEJA,
    /** Shortest step first. */
    ASCENDING,
    /** Longest step first. */
    DESCENDING
  }

  private Schedules() {}

  /** Returns the given steps, under the name "custom". */
  public static Schedule of(double... steps) {
    return new Schedule("custom", steps, List.of());
  }

  /**
   * Returns the given steps, which may be zero or negative, under the name "custom". The proximal
   * method is not defined for a negative step, and refuses one.
   */
  public static Schedule ofAnySign(double... steps) {
    return new Schedule("custom", steps, List.of(), true);
  }

  /** Returns n steps of a method with momentum. All but FISTA are tuned to that n. */
  public static Schedule of(Momentum method, int n) {
    Schedule.requireLength(n);
    Thetas thetas = new Thetas(n);
    double[] steps = new double[n];
    Arrays.setAll(
        steps,
        t ->
            switch (method) {
              case FISTA -> 1;
              case OGM, POGM -> thetas.pogmStep(t);
              case OPTISTA -> thetas.optistaStep(t);
            });
    return new Schedule(method.name().toLowerCase(Locale.ROOT), steps, method);
  }

  /** Returns the method with these coefficients, under the name "matrix". */
  public static Schedule of(StepMatrix matrix) {
    double[] steps = new double[matrix.n()];
    Arrays.setAll(steps, matrix::step);
    return new Schedule("matrix", steps, matrix);
  }

  /** Returns n steps of {@code x+ = x + b (x - x-) - a grad f(x + c (x - x-))}, from rest. */
  public static Schedule momentum(int n, double a, double b, double c) {
    Schedule.requireLength(n);
    double[] steps = new double[n];
    Arrays.fill(steps, a);
    return new Schedule("momentum:" + a + "," + b + "," + c, steps, new ConstantMomentum(b, c));
  }

  /** Returns Polyak's heavy ball, with the coefficients that are best on quadratics. */
  public static Schedule heavyBall(int n, double mu) {
    double root = rootOfMu("heavy-ball", mu);
    double ratio = (1 - root) / (1 + root);
    return momentum(n, 4 / ((1 + root) * (1 + root)), ratio * ratio, 0).named("heavy-ball");
  }

  /** Returns Nesterov's method with constant momentum. */
  public static Schedule nesterov(int n, double mu) {
    double root = rootOfMu("nesterov", mu);
    double ratio = (1 - root) / (1 + root);
    return momentum(n, 1, ratio, ratio).named("nesterov");
  }

  /**
   * Returns Van Scoy, Freeman and Lynch's triple momentum method. Its iterates are the method's
   * state, and not the extrapolation of it that they take as the output.
   */
  public static Schedule tripleMomentum(int n, double mu) {
    double rate = 1 - rootOfMu("triple-momentum", mu);
    double inertia = rate * rate / (2 - rate);
    return momentum(n, 1 + rate, inertia, inertia / (1 + rate)).named("triple-momentum");
  }

  private static double rootOfMu(String name, double mu) {
    if (mu <= 0) {
      throw new IllegalArgumentException(
          name + " needs mu > 0; give --mu or --kappa, or use fista or momentum:a,b,c");
    }
    requireMu(mu);
    return Math.sqrt(mu);
  }

  /**
   * Returns Teboulle and Vaisbourd's steps, which rise from sqrt(2) towards 2. Each is (sqrt(T^2 +
   * 8T + 8) - T) / 2, with T the sum of those before it.
   */
  public static Schedule tv(int n) {
    Schedule.requireLength(n);
    double[] steps = new double[n];
    double sum = 0;
    for (int t = 0; t < n; t++) {
      // The same value, with no difference of large numbers.
      steps[t] = 4 * (sum + 1) / (Math.sqrt(sum * sum + 8 * sum + 8) + sum);
      sum += steps[t];
    }
    return new Schedule("tv", steps, List.of());
  }

  /** Returns the first n silver steps, 1 + rho^(nu(t+1) - 1) with nu the 2-adic valuation. */
  public static Schedule silver(int n) {
    Schedule.requireLength(n);
    return Silver.convex(n);
  }

  /** Returns n equal steps. */
  public static Schedule constant(int n, double step) {
    return cycle(n, step).named(step == 1 ? "constant" : "constant:" + step);
  }

  /** Returns a pattern repeated, and cut off after n steps. */
  public static Schedule cycle(int n, double... pattern) {
    Schedule.requireLength(n);
    Schedule checked = of(pattern);
    double[] steps = new double[n];
    Arrays.setAll(steps, t -> checked.step(t % checked.n()));
    return new Schedule("cycle", steps, List.of());
  }

  /** Returns the Chebyshev steps in Leja order. */
  public static Schedule chebyshev(int n, double mu) {
    return chebyshev(n, mu, Order.LEJA);
  }

  /**
   * Returns the steps that are optimal for plain GD on quadratics: for the gap when mu = 0, and for
   * the distance when mu is positive.
   */
  public static Schedule chebyshev(int n, double mu, Order order) {
    Schedule.requireLength(n);
    requireMu(mu);
    if (order == Order.LEJA && n > MAX_LEJA_STEPS) {
      throw new IllegalArgumentException(
          "Leja order is limited to " + MAX_LEJA_STEPS + " steps; lower n or give another order");
    }
    String suffix = order == Order.LEJA ? "" : ":" + order.name().toLowerCase(Locale.ROOT);
    return new Schedule("chebyshev" + suffix, Chebyshev.steps(n, mu, order), List.of());
  }

  /**
   * Returns Altschuler and Parrilo's schedule for strongly convex f. When n is not a power of two,
   * it runs one such schedule for each binary digit of n, longest first.
   */
  public static Schedule silverSc(int n, double mu) {
    Schedule.requireLength(n);
    requireStrongConvexity("silver-sc", mu);
    return Silver.stronglyConvex(n, mu);
  }

  /** Returns silver, restarted after the block length with the best proved contraction per step. */
  public static Schedule silverRestart(int n, double mu) {
    Schedule.requireLength(n);
    requireStrongConvexity("silver-restart", mu);
    return Silver.restarted(n, mu);
  }

  /** Returns the optimised basic schedule for the final gap; its GD rate is 1 / (4 sum + 2). */
  public static Schedule obsF(int n) {
    return new Schedule("obs-f", basic(n).forGap(), List.of());
  }

  /** Returns the optimised basic schedule that others are built from; silver at n = 2^k - 1. */
  public static Schedule obsS(int n) {
    return new Schedule("obs-s", basic(n).selfDual(), List.of());
  }

  /** Returns the optimised basic schedule for the final gradient: {@link #obsF} reversed. */
  public static Schedule obsG(int n) {
    return new Schedule("obs-g", reversed(basic(n).forGap()), List.of());
  }

  /**
   * Returns the best schedule that we have found for the proximal gap at mu = 0, for n up to 16 and
   * 31. It is a local optimum, found numerically.
   */
  public static Schedule bestKnown(int n) {
    return new Schedule(
        "best-known",
        BestKnown.steps(n),
        List.of("best-known is a local optimum for the proximal gap from a distance, at mu = 0"));
  }

  /**
   * Returns the composed schedule for the proximal gap at mu = 0: the optimised basic schedules
   * with another head, and slightly shorter joins after it. Its rate 1 / (4 sum) is verified
   * exactly for n up to 64, and for 127, 255, 511 and 1023, and is conjectured otherwise.
   */
  public static Schedule composed(int n) {
    requireJoinable("composed is", n);
    List<String> notes =
        Composed.isVerified(n)
            ? List.of()
            : List.of("composed's proximal rate 1/(4 sum) is conjectured at this n, not verified");
    return new Schedule("composed", Composed.steps(n, Composed.RULE), notes);
  }

  static double[] reversed(double[] values) {
    double[] result = new double[values.length];
    Arrays.setAll(result, t -> values[values.length - 1 - t]);
    return result;
  }

  private static OptimisedBasic basic(int n) {
    requireJoinable("the obs schedules are", n);
    return new OptimisedBasic(n);
  }

  private static void requireJoinable(String subject, int n) {
    Schedule.requireLength(n);
    if (n > MAX_OBS_STEPS) {
      throw new IllegalArgumentException(
          subject + " limited to " + MAX_OBS_STEPS + " steps; lower n or use silver");
    }
  }

  private static void requireMu(double mu) {
    if (!(mu >= 0 && mu <= 1)) {
      throw new IllegalArgumentException("mu / L is " + mu + ", but must lie between 0 and 1");
    }
  }

  private static void requireStrongConvexity(String name, double mu) {
    requireMu(mu);
    if (mu == 0) {
      throw new IllegalArgumentException(
          name + " needs mu > 0; give --mu or --kappa, or use silver");
    }
  }
}
