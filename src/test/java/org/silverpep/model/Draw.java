package org.silverpep.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.run.SolveOptions;

/** The random choices of one model: its units, and which of many equivalent ways it is written. */
final class Draw {
  final Problem problem = new Problem().threads(1);
  final Random random;

  /** L, and the unit of length. */
  final double l;

  final double r;
  final int n;
  final StringBuilder description = new StringBuilder();

  /** Whether the model will be multiplied out in doubles. */
  final boolean forPepit;

  /** Families with samples that the builder cannot state. */
  final List<Family> families = new ArrayList<>();

  private double weight;
  private boolean extremeRows;
  private final boolean equations;
  private int names;

  /** The seed fixes the model; the units are drawn apart from it, from 10^-spread to 10^spread. */
  Draw(long seed, long unitSeed, double spread, int mostSteps) {
    this(seed, unitSeed, spread, mostSteps, false, false);
  }

  /** With {@code binary} the units are powers of 2, so that scaling by them rounds nothing. */
  Draw(long seed, long unitSeed, double spread, int mostSteps, boolean binary, boolean forPepit) {
    this.forPepit = forPepit;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    Random unitRandom = new Random(unitSeed * 0xD1B54A32D192ED03L + 1);
    double[] units =
        unitRandom
            .doubles(3, -1, 1)
            .map(share -> Math.pow(10, spread * share))
            .map(unit -> binary ? binary(unit) : unit)
            .toArray();
    l = units[0];
    r = units[1];
    weight = units[2];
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

  /** A model and the value that it should have: minus infinity if it is infeasible. */
  record Outcome(Model model, Form form, double truth, double unit) {
    Solution solution() {
      return model.solve();
    }
  }

  /** Returns the greatest power of 2 that is at most a number. */
  static double binary(double number) {
    return Math.scalb(1.0, Math.getExponent(number));
  }

  /**
   * Returns an e from 1e-13 to 1e-3 for which 1 + e and 1 - e are doubles. For PEPit, so are their
   * squares, since nothing could tell a smaller e from rounding.
   */
  double tiny(String name) {
    if (forPepit) {
      return binary(power(name, -6, -3));
    }
    double drawn = power(name, -13, -3);
    return choose("binary", 2) == 0 ? binary(drawn) : (1 + drawn) - 1;
  }

  /** From now on, the objective and each row have their own weight between 1e-30 and 1e30. */
  void weighExtremely() {
    extremeRows = true;
    weight *= binary(power("objective", -30, 30));
  }

  /** Returns independent vectors of any size, as small whole combinations of new basis vectors. */
  List<Point> vectors(int count) {
    boolean mixed = choose("mixed", 2) == 0;
    List<Point> basis = new ArrayList<>();
    List<Point> vectors = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Point own = random.nextInt(4) == 0 ? problem.point() : problem.vector();
      Point sum = own;
      for (Point earlier : basis) {
        sum = sum.plus(mixed ? random.nextInt(-2, 3) : 0, earlier);
      }
      basis.add(own);
      vectors.add(sum);
    }
    Collections.shuffle(vectors, random);
    return vectors;
  }

  /** Keeps a vector in the ball of radius R. */
  void inBall(Point vector) {
    require(vector.squaredNorm().atMost(r * r));
  }

  /** Makes a vector zero, by an inequality or an equation on its square. */
  void vanish(Point vector) {
    Expression square = vector.squaredNorm();
    require(random.nextBoolean() ? square.atMost(0) : square.equalTo(0));
  }

  /** Requires a matrix to be semidefinite. */
  void semidefinite(Expression[]... matrix) {
    problem.requireSemidefinite(names++ + ".matrix", matrix);
  }

  Expression constant(double number) {
    return Expression.zero(problem).plus(number);
  }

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
    double factor = extremeRows ? binary(power("row", -30, 30)) : 1;
    problem.require(
        "row " + names++, new Constraint(constraint.excess.times(factor), constraint.equality));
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

  /** Asks for the least of some metrics, whose typical size is the unit. */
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
    Form built = problem.form(scaled);
    Form form =
        built.with(
            built.rows(), Stream.concat(built.families().stream(), families.stream()).toList());
    Model model = new Model(problem, form, SolveOptions.defaults().withThreads(1));
    return new Outcome(model, form, truth * weight + constant, unit * weight);
  }
}
