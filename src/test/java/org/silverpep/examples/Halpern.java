package org.silverpep.examples;

import org.silverpep.model.Lipschitz;
import org.silverpep.model.Operator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Solution;

/** Halpern's iteration for a non-expansive map: the squared residual is 4 / (n + 1)^2. */
public final class Halpern {
  private Halpern() {}

  static Solution solve(int n) {
    Problem problem = new Problem();
    Operator map = problem.declareOperator("T", new Lipschitz(1));
    Point best = map.fixedPoint();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point anchor = x;
    for (int t = 0; t < n; t++) {
      x = anchor.times(1.0 / (t + 2)).plus(map.apply(x).times(1 - 1.0 / (t + 2)));
    }
    return problem.maximise(x.minus(map.apply(x)).squaredNorm());
  }

  public static void main(String[] args) {
    System.out.println(solve(10));
  }
}
