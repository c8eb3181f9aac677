package org.silverpep.examples;

import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Indicator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.StronglyConvex;

/** Methods that measure distance by the divergence of a kernel h. */
final class Bregman {
  private Bregman() {}

  /** Censor and Zenios, "Proximal minimization algorithm with D-functions" (1992). */
  static Example proximalPoint(double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Function h = problem.declare("h", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", h.divergence(best, x).atMost(1));
    for (int t = 0; t < n; t++) {
      x = h.bregmanProx(x, f, gamma);
    }
    return new Example(problem, gap(f, x, best), 1 / (gamma * n));
  }

  /**
   * NoLips, where L h - f is convex. Bauschke, Bolte and Teboulle, "A descent lemma beyond
   * Lipschitz gradient continuity" (2017).
   */
  static Example noLips(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Function h = f.plus(problem.declare("Lh-f", new Convex())).times(1 / L);
    Function set = problem.declare("set", new Indicator());
    Point best = f.plus(set).minimiser();
    Point x = problem.point();
    problem.require("initial", h.divergence(best, x).atMost(1));
    for (int t = 0; t < n; t++) {
      x = h.bregmanStep(x, f.gradient(x), set, gamma);
    }
    return new Example(problem, gap(f, x, best), 1 / (gamma * n));
  }

  /**
   * Its shortest move. Dragomir, Taylor, d'Aspremont and Bolte, "Optimal complexity and
   * certification of Bregman first-order methods" (2021).
   */
  static Example noLipsMove(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Function h = f.plus(problem.declare("Lh-f", new Convex())).times(1 / L);
    Function set = problem.declare("set", new Indicator());
    Point best = f.plus(set).minimiser();
    Point x = problem.point();
    problem.require("initial", h.divergence(best, x).atMost(1));
    List<Expression> moves = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Point next = h.bregmanStep(x, f.gradient(x), set, gamma);
      moves.add(h.divergence(x, next));
      x = next;
    }
    return new Example(problem, moves, 2.0 / (n * (n - 1)));
  }

  /**
   * The least D(next, x), where f need not be convex. Bolte, Sabach, Teboulle and Vaisbourd, "First
   * order methods beyond convexity and Lipschitz gradient continuity" (2018).
   */
  static Example nonconvexForward(double L, double gamma, int n) {
    return nonconvex(L, gamma, n, true, gamma / (n * (1 - L * gamma)));
  }

  /** The least D(x, next), for the method of {@link #nonconvexForward}. */
  static Example nonconvexBackward(double L, double gamma, int n) {
    return nonconvex(L, gamma, n, false, gamma / n);
  }

  private static Example nonconvex(double L, double gamma, int n, boolean forward, double theory) {
    Problem problem = new Problem();
    Function above = problem.declare("Lh+f", new Convex());
    Function below = problem.declare("Lh-f", new Convex());
    Function f = above.minus(below).times(0.5);
    Function h = above.plus(below).times(0.5 / L);
    Function set = problem.declare("set", new Indicator());
    Point start = problem.point();
    Point x = start;
    List<Expression> moves = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Point next = h.bregmanStep(x, f.gradient(x), set, gamma);
      moves.add(forward ? h.divergence(next, x) : h.divergence(x, next));
      x = next;
    }
    problem.require("decrease", gap(f.plus(set), start, x).atMost(1));
    return new Example(problem, moves, theory);
  }

  /**
   * Auslender and Teboulle, "Interior gradient and proximal methods for convex and conic
   * optimization" (2006).
   */
  static Example improvedInterior(double L, double mu, double c, double lambda, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Function h = problem.declare("h", new StronglyConvex(mu));
    Function set = problem.declare("set", new Indicator());
    Point best = f.plus(set).minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).plus(h.divergence(best, x).times(c)).atMost(1));
    Point z = x;
    double weight = c;
    for (int t = 0; t < n; t++) {
      double alpha = (sqrt(square(weight * lambda) + 4 * weight * lambda) - weight * lambda) / 2;
      weight *= 1 - alpha;
      z = h.bregmanStep(z, f.gradient(mix(x, z, alpha)), set, alpha / weight);
      x = mix(x, z, alpha);
    }
    return new Example(problem, gap(f.plus(set), x, best), 4 * L / (c * square(n + 1)));
  }
}
