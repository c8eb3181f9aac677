package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.square;

import java.util.function.BiFunction;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.StronglyConvex;

/** How much a potential can grow in one step, or per unit of time. At most 0 proves a rate. */
final class Potentials {
  private Potentials() {}

  /** Bansal and Gupta, "Potential-function proofs for gradient methods" (2019). */
  static Example gradientDescent(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    BiFunction<Integer, Point, Expression> potential =
        (k, x) -> gap(f, x, best).times(k).plus(distance(x, best).times(L / 2));
    Point x = problem.point();
    Point next = x.minus(f.gradient(x).times(gamma));
    return new Example(
        problem,
        potential.apply(n + 1, next).minus(potential.apply(n, x)),
        gamma == 1 / L ? 0 : NaN);
  }

  /**
   * Taylor and Bach, "Stochastic first-order methods: non-asymptotic and computer-aided analyses
   * via potential functions" (2019).
   */
  static Example gradientDescentWithNorm(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    BiFunction<Integer, Point, Expression> potential =
        (k, x) ->
            gap(f, x, best)
                .times((2 * k + 1) * L)
                .plus(f.gradient(x).squaredNorm().times(k * (k + 2)))
                .plus(distance(x, best).times(L * L));
    Point x = problem.point();
    Point next = x.minus(f.gradient(x).times(gamma));
    return new Example(
        problem,
        potential.apply(n + 1, next).minus(potential.apply(n, x)),
        gamma == 1 / L ? 0 : NaN);
  }

  /** Nesterov's method, from the same paper as {@link #gradientDescent}. */
  static Example accelerated(double L, double gamma, double lambda) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    Point x = problem.point();
    Point z = problem.point();
    Expression before = gap(f, x, best).times(square(lambda)).plus(distance(z, best).times(L / 2));
    double next = Momentum.nextTheta(lambda);
    Point y = mix(x, z, 1 / next);
    x = y.minus(f.gradient(y).times(gamma));
    z = z.minus(f.gradient(y).times(next / L));
    Expression after = gap(f, x, best).times(square(next)).plus(distance(z, best).times(L / 2));
    return new Example(problem, after.minus(before), gamma == 1 / L ? 0 : NaN);
  }

  /**
   * The derivative of {@code t (f - f*) + |x - x*|^2 / 2}. Su, Boyd and Candès, "A differential
   * equation for modeling Nesterov's accelerated gradient method" (2016).
   */
  static Example flow(double t) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    Point velocity = f.gradient(x).times(-1);
    return new Example(
        problem, gap(f, x, best).plus(f.gradient(x).times(t).plus(x.minus(best)).dot(velocity)), 0);
  }

  /**
   * The derivative of {@code t^2 (f - f*) + 2 |x + t x' / 2 - x*|^2}, from the same paper as {@link
   * #flow}.
   */
  static Example acceleratedFlow(double t) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    Point velocity = problem.point().minus(x);
    Point acceleration = velocity.times(-3 / t).minus(f.gradient(x));
    Point z = x.plus(velocity.times(t / 2));
    Point drift = velocity.times(1.5).plus(acceleration.times(t / 2));
    Expression growth =
        gap(f, x, best)
            .times(2 * t)
            .plus(f.gradient(x).dot(velocity).times(t * t))
            .plus(z.minus(best).dot(drift).times(4));
    return new Example(problem, growth, 0);
  }

  /**
   * The derivative of {@code f - f*}, where that is 1. Scieur, Roulet, Bach and d'Aspremont,
   * "Integration methods and accelerated optimization algorithms" (2017).
   */
  static Example stronglyConvexFlow(double mu) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new StronglyConvex(mu));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).equalTo(1));
    return new Example(problem, f.gradient(x).squaredNorm().times(-1), -2 * mu);
  }

  /**
   * Polyak's damped oscillator, with a potential whose quadratic part is semidefinite or not.
   * Moucer, Taylor and Bach, "A systematic approach to Lyapunov analyses of continuous-time models
   * in convex optimization" (2022).
   */
  static Example oscillator(double mu, boolean semidefinite) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new StronglyConvex(mu));
    Point best = f.minimiser();
    Point x = problem.point();
    Point away = x.minus(best);
    Point velocity = problem.point().minus(x);
    Point acceleration = velocity.times(-2 * sqrt(mu)).minus(f.gradient(x));
    double a = semidefinite ? mu / 2 : 4 * mu / 9;
    double b = semidefinite ? sqrt(mu) : 4 * sqrt(mu) / 3;
    Expression potential =
        gap(f, x, best)
            .plus(away.squaredNorm().times(a))
            .plus(away.dot(velocity).times(b))
            .plus(velocity.squaredNorm().times(0.5));
    problem.require("initial", potential.equalTo(1));
    Point byPlace = f.gradient(x).plus(away.times(2 * a)).plus(velocity.times(b));
    Point byVelocity = away.times(b).plus(velocity);
    return new Example(problem, byPlace.dot(velocity).plus(byVelocity.dot(acceleration)), -b);
  }
}
