package org.silverpep.examples;

import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.model.Solution;

/** Steepest descent: the gap shrinks by ((1 - mu) / (1 + mu))^2 a step. */
public final class ExactLineSearch {
  private ExactLineSearch() {}

  static Solution solve(int n, double mu) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, 1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", f.value(x).minus(f.value(best)).atMost(1));
    for (int t = 0; t < n; t++) {
      x = f.lineSearch(x, f.gradient(x));
    }
    return problem.maximise(f.value(x).minus(f.value(best)));
  }

  public static void main(String[] args) {
    System.out.println(solve(3, 0.1));
  }
}
