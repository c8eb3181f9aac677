package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.FunctionClass;
import org.silverpep.model.Lojasiewicz;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Smooth;
import org.silverpep.model.SmoothStronglyConvex;

/** Methods for smooth functions that need not be convex. */
final class Nonconvex {
  private Nonconvex() {}

  /**
   * The least gradient. Abbaszadehpeivasti, de Klerk and Zamani, "The exact worst-case convergence
   * rate of the gradient method with fixed step lengths for L-smooth functions" (2021).
   */
  static Example gradientDescent(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Smooth(L));
    Point start = problem.point();
    Point x = start;
    List<Expression> norms = new ArrayList<>(List.of(f.gradient(x).squaredNorm()));
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
      norms.add(f.gradient(x).squaredNorm());
    }
    problem.require("decrease", gap(f, start, x).atMost(1));
    return new Example(problem, norms, gamma == 1 / L ? 4 * L / (3 * n) : NaN);
  }

  /**
   * DCA, boosted by alpha. Abbaszadehpeivasti, de Klerk and Zamani, "On the rate of convergence of
   * the difference-of-convex algorithm (DCA)" (2021).
   */
  static Example differenceOfConvex(
      double mu1, double mu2, double L1, double L2, int n, double alpha) {
    Problem problem = new Problem();
    Function g = problem.declare("g", new SmoothStronglyConvex(mu1, L1));
    Function h = problem.declare("h", new SmoothStronglyConvex(mu2, L2));
    Function f = g.minus(h);
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    List<Expression> norms = new ArrayList<>();
    for (int t = 0; t <= n; t++) {
      if (t > 0) {
        x = mix(g.pointWithGradient(h.gradient(x)), x, -alpha);
      }
      norms.add(f.gradient(x).squaredNorm());
      // No gradient step leads below the least value.
      problem.require("global " + t, gap(f, x, best).atLeast(norms.get(t).times(0.5 / (L1 - mu2))));
    }
    double a = L1 * L2 - (L1 >= L2 ? mu1 * L2 : mu2 * L1);
    double b = L1 + L2 + (L1 >= L2 ? mu1 * (L1 / L2 - 3) : mu2 * (L2 / L1 - 3));
    return new Example(problem, norms, alpha == 0 ? 2 * a / (b * n + a / (L1 - mu2)) : NaN);
  }

  /**
   * Abbaszadehpeivasti, de Klerk and Zamani, "Conditions for linear convergence of the gradient
   * method for non-convex optimization" (2023).
   */
  static Example lojasiewicz(double L, double mu, double gamma, int n) {
    return descend(new Lojasiewicz(mu, L), L, mu, gamma, n);
  }

  /**
   * Rubbens, Hendrickx and Taylor, "A constructive approach to strengthen algebraic descriptions of
   * function and operator classes" (2025).
   */
  static Example lojasiewiczRefined(double L, double mu, double gamma, int n) {
    return descend(new Lojasiewicz(mu, L).refined(), L, mu, gamma, n);
  }

  /**
   * One member of the family of conditions behind {@link #lojasiewiczRefined}, as a class of one's
   * own.
   */
  static Example lojasiewiczAt(double L, double mu, double gamma, int n, double alpha) {
    FunctionClass kind =
        samples -> {
          new Lojasiewicz(mu, L).interpolate(samples);
          Expression least = samples.minimiser().value();
          samples.forEachPair(
              "combined",
              (i, j) -> {
                Expression slack =
                    i.value()
                        .minus(j.value())
                        .minus(i.gradient().plus(j.gradient()).dot(i.x().minus(j.x())).times(0.5))
                        .minus(distance(i.gradient(), j.gradient()).times(0.25 / L))
                        .plus(distance(i.x(), j.x()).times(0.25 * L));
                Expression low =
                    i.value().minus(least).minus(i.gradient().squaredNorm().times(0.5 / L));
                Expression high =
                    j.value().minus(least).plus(j.gradient().squaredNorm().times(0.5 / L));
                return slack
                    .times((1 - alpha) * (2 * mu - (L + mu) * alpha))
                    .atLeast(
                        low.times(square(1 - alpha) * (L + mu))
                            .minus(high.times(L - mu))
                            .times(alpha));
              });
        };
    return descend(kind, L, mu, gamma, n);
  }

  private static Example descend(FunctionClass kind, double L, double mu, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", kind);
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
    }
    return new Example(problem, gap(f, x, best), pow(oneStep(gamma * L, mu / L), n));
  }

  /** The published bound for one step of length h / L, where mu is q L. */
  private static double oneStep(double h, double q) {
    if (h <= 1) {
      return square((q * (1 - h) + sqrt(4 - 2 * (1 + q) * (2 - h) * q * h)) / (2 + q));
    }
    return h <= sqrt(3)
        ? 1 - (4 - h * h) * q * h / (2 + q * h)
        : square(h - 1) / (square(h - 1) + q * h * (2 - h));
  }
}
