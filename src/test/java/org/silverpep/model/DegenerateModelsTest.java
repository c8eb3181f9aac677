package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models that are badly scaled, have no interior, or have a worst case of 0 or infinity. */
class DegenerateModelsTest {
  static final double INFINITE = Double.POSITIVE_INFINITY;

  static List<Named<Model>> models() {
    return List.of(
        Named.of("gradient-to-distance-L-1e4", gradientToDistance(1, 1e4)),
        Named.of("prox-step-1e-7", proxStep(1e-7)),
        Named.of("false-potential-plus-1", potential(1, 1, 1e-4, 1)),
        Named.of("faint-unbounded-term", faintTerm(1e-9)),
        Named.of("scalar-inside-a-class", scalarInsideClass()),
        Named.of("true-potential", potential(3, 5, 0, 0)),
        Named.of("gap-to-distance-mu-1e-6", gapToDistance(1e-6, 1)),
        Named.of("worst-case-0", noIncrease()),
        Named.of("worst-case-0-skew-operator", skewProduct()),
        Named.of("prox-step-1e-3", proxStep(1e-3)),
        Named.of("gradient-to-distance-mu-0.01", gradientToDistance(0.01, 1)),
        Named.of("own-class-L-1e-4", gradientDescent(ownSmoothConvex(1e-4), 1e-4, 2)),
        Named.of("own-scalar-as-minimum", ownMinimum(5)),
        Named.of("mirror-step-as-equation", mirrorSteps(3)),
        Named.of("mu-equals-L", muEqualsL()),
        Named.of(
            "class-calls-a-built-in",
            gradientDescent(s -> new SmoothConvex(1).interpolate(s), 1, 2)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void closesOnTheKnownValue(Model model) {
    Solution found = model.solve().apply(new Problem().threads(1));
    double truth = model.truth();
    if (truth == INFINITE) {
      assertEquals(Solution.Status.UNBOUNDED, found.status());
      assertEquals(new Evidence(Evidence.Kind.CHECKED, null), found.evidence());
      return;
    }
    assertEquals(Solution.Status.OPTIMAL, found.status(), found::toString);
    assertNotNull(found.evidence().lower());
    assertNotNull(found.evidence().upper());
    double rounding = 1e-14 * truth;
    assertTrue(
        found.lower() <= truth + rounding && truth - rounding <= found.upper(), found::toString);
    assertEquals(found.lower(), found.upper(), truth == 0 ? 1e-12 : 1e-7 * truth);
  }

  /** |g| >= mu |x - x*|, with equality for mu |x|^2 / 2. */
  static Model gradientToDistance(double mu, double l) {
    return new Model(
        1 / (mu * mu),
        p -> {
          Function f = p.declare("f", new SmoothStronglyConvex(mu, l));
          Point best = f.minimiser();
          Point x = p.point();
          p.require("initial", f.gradient(x).squaredNorm().atMost(1));
          return p.maximise(squared(x, best));
        });
  }

  /** The gap is at least mu |x - x*|^2 / 2, with equality for mu |x|^2 / 2. */
  static Model gapToDistance(double mu, double l) {
    return new Model(
        2 / mu,
        p -> {
          Function f = p.declare("f", new SmoothStronglyConvex(mu, l));
          Point best = f.minimiser();
          Point x = p.point();
          p.require("initial", gap(f, x, best).atMost(1));
          return p.maximise(squared(x, best));
        });
  }

  /** The gap is at most |g| (1 - step |g|) <= 1 / (4 step), with equality for |x| / (2 step). */
  static Model proxStep(double step) {
    return new Model(
        1 / (4 * step),
        p -> {
          Function f = p.declare("f", new Convex());
          Point best = f.minimiser();
          return p.maximise(gap(f, f.prox(within(p, 1, best), step), best));
        });
  }

  /**
   * A step 1/L never raises t gap + L |x - x*|^2 / 2, and keeps it at x*. An excess weight on the
   * new gap breaks that: for L = 1, from distance 1 on a Huber function of slope s, the rise is
   * excess s - (t + 1 + 1.5 excess) s^2. That is positive for a small s, so unbounded by scaling.
   */
  static Model potential(double l, int t, double excess, double constant) {
    return new Model(
        excess > 0 ? INFINITE : constant,
        p -> {
          Function f = p.declare("f", new SmoothConvex(l));
          Point best = f.minimiser();
          Point x = p.point();
          Point y = descend(f, x, 1 / l, 1);
          Expression before = gap(f, x, best).times(t).plus(squared(x, best).times(l / 2));
          Expression after =
              gap(f, y, best).times(t + 1 + excess).plus(squared(y, best).times(l / 2));
          return p.maximise(after.minus(before).plus(constant));
        });
  }

  /** A constant function has gap 0 at any distance from x*. */
  static Model faintTerm(double weight) {
    return new Model(
        INFINITE,
        p -> {
          Function f = p.declare("f", new SmoothConvex(1));
          Point best = f.minimiser();
          Point x = p.point();
          p.require("initial", gap(f, x, best).atMost(1));
          Point y = descend(f, x, 1, 1);
          return p.maximise(f.gradient(y).squaredNorm().plus(squared(y, best).times(weight)));
        });
  }

  /** A step 1/L never raises the value, and keeps it at a minimiser. */
  static Model noIncrease() {
    return new Model(
        0,
        p -> {
          Function f = p.declare("f", new SmoothConvex(1));
          Point x = within(p, 1, f.minimiser());
          return p.maximise(f.value(descend(f, x, 1, 1)).minus(f.value(x)));
        });
  }

  /** A skew-symmetric operator of norm at most 1 has x . Ax = 0. */
  static Model skewProduct() {
    return new Model(
        0,
        p -> {
          Operator a =
              p.declareOperator(
                  "A",
                  samples -> {
                    Sample only = samples.list().get(0);
                    samples.require("skew", only, only.x().dot(only.gradient()).equalTo(0));
                    samples.semidefinite(
                        "norm",
                        samples.list(),
                        (i, j) -> i.x().dot(j.x()).minus(i.gradient().dot(j.gradient())));
                  });
          Point x = within(p, 1, p.origin());
          return p.maximise(x.dot(a.apply(x)));
        });
  }

  static FunctionClass ownSmoothConvex(double l) {
    return samples ->
        samples.forEachPair(
            (i, j) -> {
              Expression tangent = j.value().plus(j.gradient().dot(i.x().minus(j.x())));
              return i.value()
                  .atLeast(tangent.plus(squared(i.gradient(), j.gradient()).times(0.5 / l)));
            });
  }

  /** After n steps 1/L from distance 1, the worst gap is L / (4n + 2). */
  static Model gradientDescent(FunctionClass smoothConvex, double l, int n) {
    return new Model(
        l / (4 * n + 2),
        p -> {
          Function f = p.declare("f", smoothConvex);
          Point best = f.minimiser();
          return p.maximise(gap(f, descend(f, within(p, 1, best), 1 / l, n), best));
        });
  }

  /** The class's scalar restricts nothing else, so the best gap of two steps is 1 / (4 * 2 + 2). */
  static Model scalarInsideClass() {
    return new Model(
        0.1,
        p -> {
          Function f =
              p.declare(
                  "f",
                  samples -> {
                    ownSmoothConvex(1).interpolate(samples);
                    samples.require("spare", samples.list().get(0), p.scalar().atMost(0.01));
                  });
          Point best = f.minimiser();
          Point x = descend(f, within(p, 1, best), 1, 1);
          return p.maximiseMinimum(List.of(gap(f, x, best), gap(f, descend(f, x, 1, 1), best)));
        });
  }

  /** If n steps 1/L lower a smooth f by at most 1, the least |g|^2 is at worst 4 L / (3n). */
  static Model ownMinimum(int n) {
    return new Model(
        4.0 / (3 * n),
        p -> {
          Function f = p.declare("f", new Smooth(1));
          Point first = p.point();
          Expression least = p.scalar();
          for (int t = 0; t <= n; t++) {
            p.require(
                "least " + t, least.atMost(f.gradient(descend(f, first, 1, t)).squaredNorm()));
          }
          p.require("initial", gap(f, first, descend(f, first, 1, n)).atMost(1));
          return p.maximise(least);
        });
  }

  /** With f and h - f convex, n mirror steps from Bregman distance 1 have the worst gap 1 / n. */
  static Model mirrorSteps(int n) {
    return new Model(
        1.0 / n,
        p -> {
          Function f = p.declare("f", new Convex());
          Function h = f.plus(p.declare("rest", new Convex()));
          Point best = f.minimiser();
          Point x = p.point();
          p.require("initial", gap(h, best, x).minus(h.gradient(x).dot(best.minus(x))).atMost(1));
          for (int t = 0; t < n; t++) {
            Point target = h.gradient(x).minus(f.gradient(x));
            x = p.point();
            p.require("mirror " + t, squared(h.gradient(x), target).atMost(0));
          }
          return p.maximise(gap(f, x, best));
        });
  }

  /** The function is |x - x*|^2 / 2, so a step 1/2 halves the distance. */
  static Model muEqualsL() {
    return new Model(
        0.25,
        p -> {
          Function f = p.declare("f", new SmoothStronglyConvex(1, 1));
          Point best = f.minimiser();
          return p.maximise(squared(descend(f, within(p, 1, best), 0.5, 1), best));
        });
  }

  /** A model, and its worst case in closed form. */
  record Model(double truth, java.util.function.Function<Problem, Solution> solve) {}

  static Expression squared(Point x, Point y) {
    return x.minus(y).squaredNorm();
  }

  static Expression gap(Function f, Point x, Point best) {
    return f.value(x).minus(f.value(best));
  }

  static Point within(Problem p, double radius, Point best) {
    Point x = p.point();
    p.require("initial", squared(x, best).atMost(radius * radius));
    return x;
  }

  static Point descend(Function f, Point x, double step, int n) {
    return n == 0 ? x : descend(f, x.minus(f.gradient(x).times(step)), step, n - 1);
  }
}
