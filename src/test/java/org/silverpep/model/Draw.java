package org.silverpep.model;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The random choices of one model: its units, and which of many equivalent ways it is written. */
final class Draw {
  final Problem problem = new Problem().threads(1);
  final Random random;

  /** L, and the unit of length. */
  final double l;

  final double r;
  final int n;
  final StringBuilder description = new StringBuilder();

  private final double weight;
  private final boolean equations;
  private int names;

  /** The seed fixes the model; the units are drawn apart from it, from 10^-spread to 10^spread. */
  Draw(long seed, long unitSeed, double spread, int mostSteps) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    Random units = new Random(unitSeed * 0xD1B54A32D192ED03L + 1);
    l = Math.pow(10, spread * units.nextDouble(-1, 1));
    r = Math.pow(10, spread * units.nextDouble(-1, 1));
    weight = Math.pow(10, spread * units.nextDouble(-1, 1));
    n = random.nextInt(1, mostSteps + 1);
    equations = random.nextInt(6) == 0;
    description.append(
        String.format(
            Locale.ROOT,
            "L %.3g, R %.3g, weight %.3g, n %d%s",
            l,
            r,
            weight,
            n,
            equations ? ", equations" : ""));
  }

  /** A solution and the value that it should have: minus infinity if the model is infeasible. */
  record Outcome(Solution solution, double truth, double unit) {}

  double between(String name, double low, double high) {
    double value = random.nextDouble(low, high);
    description.append(", ").append(name).append(' ').append(value);
    return value;
  }

  double power(String name, double low, double high) {
    return Math.pow(10, between("log " + name, low, high));
  }

  int choose(String name, int count) {
    int choice = random.nextInt(count);
    description.append(", ").append(name).append(' ').append(choice);
    return choice;
  }

  /** Declares a function of curvature in [mu L, L]: built in, wrapped, or from the textbook. */
  Function smooth(double mu) {
    FunctionClass builtIn = new SmoothStronglyConvex(mu * l, l);
    FunctionClass textbook =
        samples ->
            samples.forEachPair(
                (i, j) -> {
                  Point dx = i.x().minus(j.x());
                  Point excess = i.gradient().minus(j.gradient()).minus(dx.times(mu * l));
                  return i.value()
                      .atLeast(
                          j.value()
                              .plus(j.gradient().dot(dx))
                              .plus(dx.squaredNorm().times(mu * l / 2))
                              .plus(excess.squaredNorm().times(0.5 / (l - mu * l))));
                });
    FunctionClass withScalar =
        samples -> {
          builtIn.interpolate(samples);
          samples.require("spare", samples.list().get(0), problem.scalar().atMost(0.01));
        };
    return problem.declare(
        "f", List.of(builtIn, builtIn, withScalar, textbook).get(choose("class", mu < 1 ? 4 : 3)));
  }

  /** Bounds an expression, in a way that leaves a homogeneous problem's value as it is. */
  void bound(Expression expression, double most) {
    switch (choose("bound", 5)) {
      case 0 -> require(expression.equalTo(most));
      case 1 -> require(expression.times(1 / most).atMost(1));
      case 2 -> {
        Expression middle = problem.scalar();
        require(expression.atMost(middle));
        require(middle.atMost(most));
      }
      default -> require(expression.atMost(most));
    }
  }

  void require(Constraint constraint) {
    problem.require("row " + names++, constraint);
  }

  Point near(Point centre) {
    Point x = problem.point();
    bound(x.minus(centre).squaredNorm(), r * r);
    return x;
  }

  /** Returns a point, or a new one that an equation ties to it. */
  Point place(Point x) {
    if (!equations) {
      return x;
    }
    Point same = problem.point();
    require(same.minus(x).squaredNorm().atMost(0));
    return same;
  }

  Point descend(Function f, Point start, double step) {
    Point x = start;
    for (int t = 0; t < n; t++) {
      x = place(x.minus(f.gradient(x).times(step / l)));
    }
    return x;
  }

  Outcome maximise(Expression metric, double truth, double unit) {
    return maximise(List.of(metric), truth, unit);
  }

  /** Solves for the least of some metrics, whose typical size is the unit. */
  Outcome maximise(List<Expression> metrics, double truth, double unit) {
    double constant = choose("constant", 5) == 0 ? 3 * unit * weight : 0;
    List<Expression> scaled = metrics.stream().map(m -> m.times(weight).plus(constant)).toList();
    if (choose("objective", 4) == 0) {
      Expression least = problem.scalar();
      scaled.forEach(metric -> require(least.atMost(metric)));
      scaled = List.of(least);
    }
    if (choose("spare", 6) == 0) {
      require(problem.point().squaredNorm().atLeast(r * r));
    }
    return new Outcome(problem.maximiseMinimum(scaled), truth * weight + constant, unit * weight);
  }
}
