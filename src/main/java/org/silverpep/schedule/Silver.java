package org.silverpep.schedule;

import static org.silverpep.schedule.Schedules.RHO;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The silver schedule and its two forms for strongly convex functions. */
final class Silver {
  private static final int DEEPEST_BLOCK = 62;

  private Silver() {}

  static Schedule convex(int n) {
    int above = 2 * Integer.highestOneBit(n) - 1;
    String note =
        "the silver theorem covers only n = 2^k - 1, such as "
            + above / 2
            + " or "
            + above
            + "; stopping at n = "
            + n
            + " can be worse than stopping earlier";
    return new Schedule("silver", blocks(n, n), n == above ? List.of() : List.of(note))
        .spelled(
            t -> Optional.of("1+(1+sqrt(2))^(" + (Integer.numberOfTrailingZeros(t + 1) - 1) + ")"));
  }

  /** A block with rate tau multiplies |x - x*|^2 by at most 2 tau / mu. */
  static Schedule restarted(int n, double mu) {
    long block = (1L << DEEPEST_BLOCK) - 1;
    double best = 0;
    for (int k = 1; k <= DEEPEST_BLOCK; k++) {
      long length = (1L << k) - 1;
      double tau = RHO / (Math.sqrt(2) * (4 * Math.pow(RHO, k) - 2));
      double logContractionPerStep = Math.log(2 * tau / mu) / (double) length;
      if (logContractionPerStep < best) {
        best = logContractionPerStep;
        block = length;
      }
    }
    String note =
        "silver-restart restarts every "
            + block
            + " steps"
            + (n % block == 0 ? "" : "; its guarantee needs n to be a multiple of that");
    return new Schedule("silver-restart", blocks(n, block), List.of(note));
  }

  private static double[] blocks(int n, long block) {
    double[] byValuation = new double[Integer.SIZE];
    byValuation[0] = Math.sqrt(2);
    for (int nu = 1; nu < byValuation.length; nu++) {
      byValuation[nu] = 1 + StrictMath.pow(RHO, nu - 1);
    }
    double[] steps = new double[n];
    Arrays.setAll(steps, t -> byValuation[Long.numberOfTrailingZeros(t % block + 1)]);
    return steps;
  }

  static Schedule stronglyConvex(int n, double mu) {
    double[] steps = new double[n];
    for (int done = 0; done < n; ) {
      double[] block = doubledTo(Integer.highestOneBit(n - done), mu);
      System.arraycopy(block, 0, steps, done, block.length);
      done += block.length;
    }
    String note =
        "silver-sc is defined for n = 2^k; this runs one for each binary digit of n, longest first";
    return new Schedule("silver-sc", steps, Integer.bitCount(n) == 1 ? List.of() : List.of(note));
  }

  /** Doubles a to [a', psi(z/q), a', psi(zq)], where a' is a less its last step. */
  private static double[] doubledTo(int n, double mu) {
    double[] steps = new double[n];
    double z = mu;
    steps[0] = psi(z, mu);
    for (int half = 1; half < n; half *= 2) {
      double q = 1 - z + Math.hypot(1, 1 - z);
      System.arraycopy(steps, 0, steps, half, half - 1);
      steps[half - 1] = psi(z / q, mu);
      z *= q;
      steps[2 * half - 1] = psi(z, mu);
    }
    return steps;
  }

  private static double psi(double t, double mu) {
    return (1 + t / mu) / (1 + t);
  }
}
