package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mean;
import static org.silverpep.examples.Example.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Indicator;
import org.silverpep.model.LipschitzConvex;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;

/** The regret over n rounds against M-Lipschitz convex losses, on a set of diameter D. */
final class Online {
  private Online() {}

  /** Hazan, "Introduction to online convex optimization" (2016). */
  static Example gradientDescent(double M, double D, int n) {
    Problem problem = new Problem();
    Function set = problem.declare("set", new Indicator(D));
    Point rival = member(problem, set);
    Point x = member(problem, set);
    List<Expression> regrets = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Function loss = problem.declare("f" + t, new LipschitzConvex(M));
      regrets.add(gap(loss, x, rival));
      x = set.project(x.minus(loss.gradient(x).times(D / (M * sqrt(n)))));
    }
    return new Example(problem, mean(regrets).times(n), M * D * sqrt(n));
  }

  /** From the same book as {@link #gradientDescent}. */
  static Example followTheLeader(double M, double D, int n) {
    return follow(M, D, n, (past, start) -> past.minimiser(), NaN);
  }

  /** Orabona, "A modern introduction to online learning" (2019). */
  static Example followTheRegularisedLeader(double M, double D, int n) {
    return follow(M, D, n, (past, start) -> past.prox(start, D / (M * sqrt(n))), M * D * sqrt(n));
  }

  private static Example follow(
      double M, double D, int n, BiFunction<Function, Point, Point> leader, double theory) {
    Problem problem = new Problem();
    Function past = problem.declare("set", new Indicator(D));
    Point rival = member(problem, past);
    Point start = member(problem, past);
    List<Expression> regrets = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Point x = t == 0 ? start : leader.apply(past, start);
      Function loss = problem.declare("f" + t, new LipschitzConvex(M));
      regrets.add(gap(loss, x, rival));
      past = past.plus(loss);
    }
    return new Example(problem, mean(regrets).times(n), theory);
  }

  /**
   * Weibel, Gaillard, Koolen and Taylor, "Optimized projection-free algorithms for online learning"
   * (2025).
   */
  static Example frankWolfe(double M, double D, int n) {
    Problem problem = new Problem();
    Function set = problem.declare("set", new Indicator(D));
    Point rival = member(problem, set);
    Point start = member(problem, set);
    Point x = start;
    Point sum = problem.origin();
    double eta = D / (2 * M) * pow(3.0 / n, 0.75);
    List<Expression> regrets = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      Function loss = problem.declare("f" + t, new LipschitzConvex(M));
      regrets.add(gap(loss, x, rival));
      sum = sum.plus(loss.gradient(x));
      x = mix(x, set.minimiseLinear(x.minus(start).plus(sum.times(eta))), min(1, sqrt(3.0 / n)));
    }
    return new Example(problem, mean(regrets).times(n), 4 * M * D * pow(n / 3.0, 0.75));
  }

  private static Point member(Problem problem, Function set) {
    Point x = problem.point();
    set.value(x);
    return x;
  }
}
