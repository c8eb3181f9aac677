package org.silverpep.examples;

import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;

/** FISTA: the gap at the last prox point. */
public final class Fista {
  private Fista() {}

  static Solution solve(int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(1));
    Function h = problem.declare("h", new Convex());
    Function total = f.plus(h);
    Point best = total.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point y = x;
    double theta = 1;
    for (int t = 0; t < n; t++) {
      Point next = h.prox(y.minus(f.gradient(y)), 1);
      double nextTheta = (1 + Math.sqrt(1 + 4 * theta * theta)) / 2;
      y = next.plus(next.minus(x).times((theta - 1) / nextTheta));
      x = next;
      theta = nextTheta;
    }
    return problem.maximise(total.value(x).minus(total.value(best)));
  }

  public static void main(String[] args) {
    System.out.println(solve(5));
  }
}
