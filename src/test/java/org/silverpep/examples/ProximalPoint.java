package org.silverpep.examples;

import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Solution;

/** The proximal point method, whose rate is 1 / (4 sum of the steps). */
public final class ProximalPoint {
  private ProximalPoint() {}

  static Solution solve(double... steps) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    for (double step : steps) {
      x = f.prox(x, step);
    }
    return problem.maximise(f.value(x).minus(f.value(best)));
  }

  public static void main(String[] args) {
    System.out.println(solve(1, 3, 0.5));
  }
}
