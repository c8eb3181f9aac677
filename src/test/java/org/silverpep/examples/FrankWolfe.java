package org.silverpep.examples;

import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Indicator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;

/** The Frank-Wolfe method on a set of diameter 1, with steps 2 / (t + 2). */
public final class FrankWolfe {
  private FrankWolfe() {}

  static Expression metric(Problem problem, int n) {
    Function f = problem.declare("f", new SmoothConvex(1));
    Function set = problem.declare("set", new Indicator(1));
    Point best = f.plus(set).minimiser();
    Point x = set.project(problem.point());
    for (int t = 0; t < n; t++) {
      Point vertex = set.minimiseLinear(f.gradient(x));
      x = x.plus(vertex.minus(x).times(2.0 / (t + 2)));
    }
    return f.value(x).minus(f.value(best));
  }

  public static void main(String[] args) {
    Problem problem = new Problem();
    System.out.println(problem.maximise(metric(problem, 5)));
  }
}
