package org.silverpep.schedule;

import java.util.Arrays;
import org.silverpep.schedule.Schedules.Order;

/** Chebyshev steps: the reciprocals of the roots of the best residual polynomial on [mu, 1]. */
final class Chebyshev {
  /** Products this close are ties, so that rounding never decides the order. */
  private static final double TIE = 1e-10;

  private Chebyshev() {}

  static double[] steps(int n, double mu, Order order) {
    // Roots on [0, 1], largest first. An order found there holds on [mu, 1], even at mu = 1.
    double[] roots = new double[n];
    for (int i = 0; i < n; i++) {
      int j = n - i;
      double sine =
          StrictMath.sin(Math.PI * (mu == 0 ? j / (2.0 * n + 1) : (2.0 * j - 1) / (4.0 * n)));
      roots[i] = sine * sine;
    }
    double[] ordered =
        switch (order) {
          case ASCENDING -> roots;
          case DESCENDING -> Schedules.reversed(roots);
          case LEJA -> leja(roots);
        };
    return Arrays.stream(ordered).map(root -> 1 / (mu + (1 - mu) * root)).toArray();
  }

  /** Repeatedly takes the root with the largest product of distances to those taken. */
  private static double[] leja(double[] descending) {
    int n = descending.length;
    double[] left = descending.clone();
    double[] products = new double[n];
    Arrays.fill(products, 1);
    double[] ordered = new double[n];
    int next = 0;
    for (int count = n - 1; count >= 0; count--) {
      double taken = left[next];
      ordered[n - 1 - count] = taken;
      // Dividing by the largest product keeps the others from underflowing.
      double scale = 1 / products[next];
      System.arraycopy(left, next + 1, left, next, count - next);
      System.arraycopy(products, next + 1, products, next, count - next);
      double toBeat = 0;
      for (int i = 0; i < count; i++) {
        products[i] *= scale * Math.abs(left[i] - taken);
        if (products[i] > toBeat) {
          toBeat = products[i] * (1 + TIE);
          next = i;
        }
      }
    }
    return ordered;
  }
}
