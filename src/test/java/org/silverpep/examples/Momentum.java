package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;

/** Methods with momentum, for smooth convex functions. */
final class Momentum {
  private Momentum() {}

  /** Returns the larger root t of {@code t^2 - t = theta^2}. */
  static double nextTheta(double theta) {
    return (1 + sqrt(1 + 4 * theta * theta)) / 2;
  }

  /** Returns theta 0 to n of the optimised gradient method, whose last one is larger. */
  static double[] optimisedThetas(int n) {
    double[] theta = new double[n + 1];
    theta[0] = 1;
    for (int t = 1; t <= n; t++) {
      theta[t] = nextTheta(t < n ? theta[t - 1] : sqrt(2) * theta[t - 1]);
    }
    return theta;
  }

  /**
   * Nesterov, "A method for solving the convex programming problem with convergence rate O(1/k^2)"
   * (1983).
   */
  static Example nesterov(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    Point previous = x;
    double theta = 0;
    for (int t = 0; t < n; t++) {
      Point y = x.plus(x.minus(previous).times((theta - 1) / nextTheta(theta)));
      theta = nextTheta(theta);
      previous = x;
      x = y.minus(f.gradient(y).times(1 / L));
    }
    return new Example(problem, gap(f, x, best), L / (2 * theta * theta));
  }

  /**
   * With momentum t / (t + 3). Taylor, Hendrickx and Glineur, "Exact worst-case performance of
   * first-order methods for composite convex optimization" (2017).
   */
  static Example simplified(double mu, double L, int n) {
    return simplified(mu, L, 0, n);
  }

  /** The same with a relative error of epsilon in each gradient. */
  static Example inexact(double L, double epsilon, int n) {
    return simplified(0, L, epsilon, n);
  }

  private static Example simplified(double mu, double L, double epsilon, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    Point y = x;
    for (int t = 0; t < n; t++) {
      Point next = y.minus(f.inexactGradient(y, epsilon, 0).times(1 / L));
      y = next.plus(next.minus(x).times(t / (t + 3.0)));
      x = next;
    }
    return new Example(problem, gap(f, x, best), epsilon == 0 ? 2 * L / (n * n + 5 * n + 6) : NaN);
  }

  /**
   * Nesterov's constant momentum. D'Aspremont, Scieur and Taylor, "Acceleration methods" (2021).
   */
  static Example stronglyConvex(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).plus(distance(x, best).times(mu / 2)).atMost(1));
    double root = sqrt(mu / L);
    Point y = x;
    for (int t = 0; t < n; t++) {
      Point next = y.minus(f.gradient(y).times(1 / L));
      y = next.plus(next.minus(x).times((1 - root) / (1 + root)));
      x = next;
    }
    return new Example(problem, gap(f, x, best), pow(1 - root, n));
  }

  /**
   * Polyak's method. The bound is from Ghadimi, Feyzmahdavian and Johansson, "Global convergence of
   * the heavy-ball method for convex optimization" (2015).
   */
  static Example heavyBall(double mu, double L, double alpha, double beta, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    Point velocity = problem.origin();
    for (int t = 0; t < n; t++) {
      velocity = velocity.times(beta).minus(f.gradient(x).times(alpha));
      x = x.plus(velocity);
    }
    return new Example(problem, gap(f, x, best), pow(1 - alpha * mu, n));
  }

  /**
   * OGM. Kim and Fessler, "Optimized first-order methods for smooth convex minimization" (2016).
   */
  static Example optimised(double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    Point y = x;
    double[] theta = optimisedThetas(n);
    for (int t = 0; t < n; t++) {
      Point next = x.minus(f.gradient(x).times(1 / L));
      x =
          next.plus(next.minus(y).times((theta[t] - 1) / theta[t + 1]))
              .plus(next.minus(x).times(theta[t] / theta[t + 1]));
      y = next;
    }
    return new Example(problem, gap(f, x, best), L / (2 * square(theta[n])));
  }

  /**
   * OGM-G. Kim and Fessler, "Optimizing the efficiency of first-order methods for decreasing the
   * gradient of smooth convex functions" (2021).
   */
  static Example optimisedForGradient(double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    Point y = x;
    double[] theta = optimisedThetas(n);
    for (int t = n; t > 0; t--) {
      Point next = x.minus(f.gradient(x).times(1 / L));
      double ratio = (2 * theta[t - 1] - 1) / (2 * theta[t] - 1);
      x =
          next.plus(next.minus(y).times(ratio * (1 - 1 / theta[t])))
              .plus(next.minus(x).times(ratio));
      y = next;
    }
    return new Example(problem, f.gradient(x).squaredNorm(), 2 * L / square(theta[n]));
  }

  /**
   * ITEM. Taylor and Drori, "An optimal gradient method for smooth strongly convex minimization"
   * (2022).
   */
  static Example informationTheoretic(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point z = near(problem, best);
    Point x = z;
    double q = mu / L;
    double a = 0;
    for (int t = 0; t < n; t++) {
      double next = ((1 + q) * a + 2 * (1 + sqrt((1 + a) * (1 + q * a)))) / square(1 - q);
      double delta = (square(1 - q) * next - (1 + q) * a) / (2 * (1 + q + q * a));
      Point y = mix(z, x, a / ((1 - q) * next));
      x = y.minus(f.gradient(y).times(1 / L));
      z = mix(z, y, q * delta).minus(f.gradient(y).times(delta / L));
      a = next;
    }
    return new Example(problem, distance(z, best), 1 / (1 + q * a));
  }

  /**
   * Van Scoy, Freeman and Lynch, "The fastest known globally convergent first-order method for
   * minimizing strongly convex functions" (2018).
   */
  static Example triple(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point xi = near(problem, best);
    Point velocity = problem.origin();
    double rho = 1 - sqrt(mu / L);
    double beta = rho * rho / (2 - rho);
    for (int t = 0; t < n; t++) {
      Point y = xi.plus(velocity.times(beta / (1 + rho)));
      velocity = velocity.times(beta).minus(f.gradient(y).times((1 + rho) / L));
      xi = xi.plus(velocity);
    }
    Point x = xi.plus(velocity.times(rho * rho / (1 - rho * rho)));
    return new Example(problem, gap(f, x, best), pow(rho, 2 * n) * L * L / (2 * mu));
  }

  /**
   * One step shrinks the potential of Cyrus, Hu, Van Scoy and Lessard, "A robust accelerated
   * optimization algorithm for strongly convex functions" (2018).
   */
  static Example robust(double mu, double L, double lambda) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    double kappa = L / mu;
    double rho = 1 - lambda / kappa - (1 - lambda) / sqrt(kappa);
    double alpha = square(1 - rho) * (1 + rho) / mu;
    double beta = kappa * pow(rho, 3) / (kappa - 1);
    double weight = mu * mu * (kappa - kappa * rho * rho - 1) / (2 * rho * (1 - rho));
    Point x = problem.point();
    Point velocity = x.minus(problem.point());
    Expression[] potential = new Expression[2];
    for (int t = 0; t < 2; t++) {
      Point y = x.plus(velocity.times(beta / (alpha * L)));
      velocity = velocity.times(beta).minus(f.gradient(y).times(alpha));
      Point z = x.plus(velocity.times(1 / (1 - rho * rho)));
      x = x.plus(velocity);
      Expression slack =
          gap(f, y, best)
              .minus(distance(y, best).times(mu / 2))
              .times(L - mu)
              .minus(distance(f.gradient(y), y.minus(best).times(mu)).times(0.5));
      potential[t] = distance(z, best).times(weight).plus(slack);
    }
    problem.require("initial", potential[0].atMost(1));
    return new Example(problem, potential[1], rho * rho);
  }
}
