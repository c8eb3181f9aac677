package org.silverpep.examples;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.LipschitzConvex;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Solution;

/** The subgradient method: its best iterate has the rate 1 / sqrt(n + 1). */
public final class Subgradient {
  private Subgradient() {}

  static Solution solve(int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new LipschitzConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    List<Expression> gaps = new ArrayList<>();
    for (int t = 0; t <= n; t++) {
      gaps.add(f.value(x).minus(f.value(best)));
      x = x.minus(f.gradient(x).times(1 / Math.sqrt(n + 1)));
    }
    return problem.maximiseMinimum(gaps);
  }

  public static void main(String[] args) {
    System.out.println(solve(8));
  }
}
