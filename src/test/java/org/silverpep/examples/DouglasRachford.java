package org.silverpep.examples;

import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;

/** Douglas-Rachford splitting: how far apart two runs can end, having begun 1 apart. */
public final class DouglasRachford {
  private DouglasRachford() {}

  static Expression metric(Problem problem, int n) {
    Function f = problem.declare("f", new SmoothStronglyConvex(0.1, 1));
    Function h = problem.declare("h", new Convex());
    Point[] runs = {problem.point(), problem.point()};
    problem.require("initial", runs[0].minus(runs[1]).squaredNorm().atMost(1));
    for (int t = 0; t < n; t++) {
      for (int k = 0; k < 2; k++) {
        Point x = h.prox(runs[k], 3);
        Point y = f.prox(x.times(2).minus(runs[k]), 3);
        runs[k] = runs[k].plus(y.minus(x));
      }
    }
    return runs[0].minus(runs[1]).squaredNorm();
  }

  public static void main(String[] args) {
    Problem problem = new Problem();
    System.out.println(problem.maximise(metric(problem, 5)));
  }
}
