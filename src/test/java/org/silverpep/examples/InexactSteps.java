package org.silverpep.examples;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Inexact;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;

/** Methods whose gradients or prox steps have errors. */
final class InexactSteps {
  private InexactSteps() {}

  /**
   * De Klerk, Glineur and Taylor, "Worst-case convergence analysis of inexact gradient and Newton
   * methods through semidefinite programming performance estimation" (2020).
   */
  static Example gradient(double L, double mu, double epsilon, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    double low = (1 - epsilon) * mu;
    double high = (1 + epsilon) * L;
    for (int t = 0; t < n; t++) {
      x = x.minus(f.inexactGradient(x, epsilon, 0).times(2 / (low + high)));
    }
    return new Example(problem, gap(f, x, best), pow((high - low) / (high + low), 2 * n));
  }

  /**
   * Barré, Taylor and Bach, "Principled analyses and design of first-order methods with inexact
   * proximal operators" (2020).
   */
  static Example proximalPoint(int n, double gamma, double sigma) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      Inexact step = f.inexactProx(x, gamma, Inexact.Criterion.RESIDUAL);
      problem.require(
          "error " + t, step.error().atMost(distance(step.point(), x).times(sigma * sigma / 2)));
      x = step.point();
    }
    return new Example(
        problem, gap(f, x, best), (1 + sigma) / (4 * gamma * pow(n, sqrt(1 - sigma * sigma))));
  }

  /**
   * Eckstein and Yao, "Relative-error approximate versions of Douglas-Rachford splitting and
   * special cases of the ADMM" (2018). The rate is from the paper of {@link #proximalPoint}.
   */
  static Example douglasRachford(double mu, double L, int n, double gamma, double sigma) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point fixed = best.plus(f.gradient(best).times(gamma));
    Point z = near(problem, fixed);
    for (int t = 0; t < n; t++) {
      Inexact step = f.inexactProx(z, gamma, Inexact.Criterion.RESIDUAL);
      Point move = step.gradient().times(gamma);
      Point y = h.prox(step.point().minus(move), gamma);
      problem.require(
          "error " + t, step.error().atMost(distance(y.plus(move), z).times(sigma * sigma / 2)));
      z = z.plus(y.minus(step.point()));
    }
    double flat = (1 - sigma + gamma * mu * sigma) / (1 - sigma + gamma * mu);
    double steep = (sigma + (1 - sigma) * gamma * L) / (1 + (1 - sigma) * gamma * L);
    return new Example(problem, distance(z, fixed), pow(max(flat, steep), 2 * n));
  }

  /**
   * Barré, Taylor and Bach, "A note on approximate accelerated forward-backward methods with
   * absolute and relative errors, and possibly strongly convex objectives" (2021).
   */
  static Example acceleratedForwardBackward(double L, double zeta, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point x = near(problem, best);
    Point z = x;
    double eta = (1 - zeta * zeta) / L;
    double total = 0;
    for (int t = 0; t < n; t++) {
      double weight = (eta + sqrt(eta * eta + 4 * eta * total)) / 2;
      total += weight;
      Point y = t == 0 ? z : mix(x, z, weight / total);
      Inexact step =
          h.inexactProx(y.minus(f.gradient(y).times(1 / L)), 1 / L, Inexact.Criterion.GAP);
      Point direction = f.gradient(y).plus(step.gradient());
      problem.require(
          "error " + t, step.error().atMost(direction.squaredNorm().times(square(zeta / L) / 2)));
      x = step.point();
      z = z.minus(direction.times(weight));
    }
    return new Example(problem, gap(f.plus(h), x, best), 2 / (eta * n * n));
  }
}
