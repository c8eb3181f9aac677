package org.silverpep.examples;

import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;
import org.silverpep.schedule.Schedules;

/** Proximal gradient descent with silver steps, written by hand. */
public final class ProximalSilver {
  private ProximalSilver() {}

  static Solution solve(int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(1));
    Function h = problem.declare("h", new Convex());
    Function total = f.plus(h);
    Point best = total.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    for (double step : Schedules.silver(n).steps()) {
      x = h.prox(x.minus(f.gradient(x).times(step)), step);
    }
    return problem.maximise(total.value(x).minus(total.value(best)));
  }

  public static void main(String[] args) {
    System.out.println(solve(15));
  }
}
