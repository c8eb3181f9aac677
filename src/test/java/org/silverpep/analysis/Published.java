package org.silverpep.analysis;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The methods as their papers write them, on the builder: no code is shared with a question. */
final class Published {
  private final Problem problem = new Problem();
  private final Function f;
  private final Function h;
  private final Function total;

  private Published(Setting setting) {
    f = problem.declare("f", new SmoothStronglyConvex(setting.relativeMu(), 1));
    h = setting.method() == Method.GD ? null : problem.declare("h", new Convex());
    total = h == null ? f : f.plus(h);
  }

  /** Returns the rate from a distance. */
  static double rate(Schedule schedule, Setting setting, Iterate iterate) {
    return new Published(setting).solve(schedule, setting.metric(), iterate);
  }

  static double[] thetas(int n, int lastFactor) {
    double[] theta = new double[n + 1];
    theta[0] = 1;
    for (int k = 1; k <= n; k++) {
      theta[k] = (1 + Math.sqrt(1 + (k < n ? 4 : lastFactor) * Math.pow(theta[k - 1], 2))) / 2;
    }
    return theta;
  }

  private double solve(Schedule schedule, Metric metric, Iterate iterate) {
    Point best = total.minimiser();
    Point start = problem.point();
    problem.require("initial", start.minus(best).squaredNorm().atMost(1));
    int n = schedule.horizon();
    List<Point> run =
        schedule
            .momentum()
            .map(
                method ->
                    switch (method) {
                      case FISTA -> fista(start, n);
                      case OGM, POGM -> pogm(start, n);
                      case OPTISTA -> optista(start, n);
                    })
            .orElseGet(() -> descent(start, schedule.steps()))
            .subList(0, schedule.n());
    List<Point> ends =
        switch (iterate) {
          case LAST -> List.of(run.get(run.size() - 1));
          case BEST -> run;
          case AVERAGE -> List.of(mean(run));
        };
    return problem
        .maximiseMinimum(
            ends.stream()
                .map(
                    x ->
                        switch (metric) {
                          case GAP -> total.value(x).minus(total.value(best));
                          case DISTANCE -> x.minus(best).squaredNorm();
                          case GRADIENT -> total.gradient(x).squaredNorm();
                        })
                .toList())
        .rate();
  }

  /** The weights add up to 1 exactly, however they are rounded. */
  private static Point mean(List<Point> run) {
    Point first = run.get(0);
    return run.stream()
        .skip(1)
        .map(x -> x.minus(first).times(1.0 / run.size()))
        .reduce(first, Point::plus);
  }

  private Point prox(Point x, double step) {
    return h == null ? x : h.prox(x, step);
  }

  private List<Point> descent(Point start, double[] steps) {
    List<Point> run = new ArrayList<>();
    Point x = start;
    for (double step : steps) {
      x = step == 0 ? x : prox(x.minus(f.gradient(x).times(step)), step);
      run.add(x);
    }
    return run;
  }

  private List<Point> fista(Point start, int n) {
    double[] theta = thetas(n, 4);
    List<Point> run = new ArrayList<>();
    Point x = start;
    Point y = start;
    for (int k = 0; k < n; k++) {
      Point next = prox(y.minus(f.gradient(y)), 1);
      y = next.plus(next.minus(x).times((theta[k] - 1) / theta[k + 1]));
      x = next;
      run.add(x);
    }
    return run;
  }

  private List<Point> pogm(Point start, int n) {
    double[] theta = thetas(n, 8);
    List<Point> run = new ArrayList<>();
    Point x = start;
    Point y = start;
    Point z = start;
    double gamma = 1;
    for (int k = 1; k <= n; k++) {
      Point next = x.minus(f.gradient(x));
      z =
          next.plus(next.minus(y).times((theta[k - 1] - 1) / theta[k]))
              .plus(next.minus(x).times(theta[k - 1] / theta[k]))
              .plus(z.minus(x).times((theta[k - 1] - 1) / (gamma * theta[k])));
      y = next;
      gamma = (2 * theta[k - 1] + theta[k] - 1) / theta[k];
      x = prox(z, gamma);
      run.add(x);
    }
    return run;
  }

  private List<Point> optista(Point start, int n) {
    double[] theta = thetas(n, 8);
    List<Point> run = new ArrayList<>();
    Point x = start;
    Point y = start;
    Point z = start;
    for (int i = 0; i < n; i++) {
      double last = theta[n] * theta[n];
      double gamma = 2 * theta[i] / last * (last - 2 * theta[i] * theta[i] + theta[i]);
      Point nextY = prox(y.minus(f.gradient(x).times(gamma)), gamma);
      Point nextZ = x.plus(nextY.minus(y).times(1 / gamma));
      x =
          nextZ
              .plus(nextZ.minus(z).times((theta[i] - 1) / theta[i + 1]))
              .plus(nextZ.minus(x).times(theta[i] / theta[i + 1]));
      y = nextY;
      z = nextZ;
      run.add(y);
    }
    return run;
  }
}
