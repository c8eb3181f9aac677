package org.silverpep.examples;

import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;

/** The optimised gradient method of Kim and Fessler, whose rate is 1 / (2 theta^2). */
public final class OptimisedGradient {
  private OptimisedGradient() {}

  static Solution solve(int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point y = x;
    double theta = 1;
    for (int t = 1; t <= n; t++) {
      Point next = x.minus(f.gradient(x));
      double nextTheta = (1 + Math.sqrt(1 + (t < n ? 4 : 8) * theta * theta)) / 2;
      x =
          next.plus(next.minus(y).times((theta - 1) / nextTheta))
              .plus(next.minus(x).times(theta / nextTheta));
      y = next;
      theta = nextTheta;
    }
    return problem.maximise(f.value(x).minus(f.value(best)));
  }

  public static void main(String[] args) {
    System.out.println(solve(5));
  }
}
