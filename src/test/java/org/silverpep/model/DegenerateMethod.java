package org.silverpep.model;

import static org.silverpep.model.KnownModel.gap;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.model.Draw.Outcome;

/** Methods with known worst cases, written in ways or at sizes that are hard on a solver. */
enum DegenerateMethod implements ModelKind {
  /** The gradients at two nearly equal points differ by at most L times their distance. */
  CLOSE_SAMPLES {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new SmoothConvex(d.l));
      Point best = f.minimiser();
      Point x = d.near(best);
      double e = d.tiny("e");
      Point y = x.plus(e, x.minus(best));
      double truth = Math.pow(e * d.l * d.r, 2);
      return d.maximise(f.gradient(y).minus(f.gradient(x)).squaredNorm(), truth, truth);
    }
  },
  /** The iterates are the basis, and each gradient is a large multiple of a difference of two. */
  BASIS_ITERATES {
    @Override
    public Outcome draw(Draw d) {
      double inverse = d.power("inverse step", 0, d.forPepit ? 3 : 10);
      Point x = d.problem.point();
      d.inBall(x);
      List<Family.Probe> samples = new ArrayList<>();
      samples.add(new Family.Probe(Name.STAR, Vec.ZERO, Vec.ZERO, Expr.ZERO));
      for (int t = 0; t < d.n; t++) {
        Point next = d.problem.point();
        Point gradient = x.times(inverse * d.l).plus(-inverse * d.l, next);
        samples.add(new Family.Probe(t, x.vector, gradient.vector, d.problem.scalar().sum));
        x = next;
      }
      Expression last = d.problem.scalar();
      samples.add(new Family.Probe(d.n, x.vector, d.problem.vector().vector, last.sum));
      d.families.add(new Family("f", new Family.Curvature(0, d.l, 1), false, false, samples));
      double truth = descentRate(d, 1 / inverse);
      if (d.choose("floor", 3) == 0) {
        d.require(last.atLeast(truth / 2));
      }
      return d.maximise(last, truth, truth);
    }
  },
  /** Each iterate is a basis vector that an equation ties to the step. */
  TIED_ITERATES {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      double step = d.power("step", d.forPepit ? -3 : -9, 0);
      Point x = d.near(best);
      for (int t = 0; t < d.n; t++) {
        Point next = d.problem.point();
        d.vanish(next.minus(x).plus(step / d.l, f.gradient(x)));
        x = next;
      }
      double truth = descentRate(d, step);
      return d.maximise(gap(f, x, best), truth, truth);
    }
  },
  /** Each step contracts the distance between two runs, and a quadratic attains the factor. */
  SEVERAL_RUNS {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.between("mu", 0.01, 0.5);
      double step = d.between("step", 0.2, 1.9);
      Function f = d.problem.declare("f", new SmoothStronglyConvex(mu * d.l, d.l));
      if (d.choose("minimiser", 3) > 0) {
        Point unused = f.minimiser();
      }
      int runs = d.n > 3 ? 2 : 2 + d.choose("third", 2);
      int legs = runs == 2 && d.choose("long", 12) == 0 ? 3 : 1;
      List<Point> ends = new ArrayList<>();
      Point start = d.problem.point();
      for (int run = 0; run < runs; run++) {
        start = run == 0 ? start : d.near(start);
        Point x = start;
        for (int leg = 0; leg < legs; leg++) {
          x = d.descend(f, x, step);
        }
        ends.add(x);
      }
      double truth = Math.pow((runs - 1) * d.r * Math.pow(factor(mu, step), d.n * legs), 2);
      return d.maximise(ends.get(0).minus(ends.get(runs - 1)).squaredNorm(), truth, truth);
    }
  },
  /** Points, scalars, samples and functions that the metric does not depend on. */
  UNUSED_PARTS {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      for (int part = 0; part < 3; part++) {
        Point point = d.problem.point();
        Expression scalar = d.problem.scalar();
        switch (d.choose("part", 5)) {
          case 0 -> f.gradient(point);
          case 1 -> d.problem.declare("h" + part, new Convex()).prox(point, 1 / d.l);
          case 2 -> d.require(scalar.atLeast(point.squaredNorm()));
          case 3 -> d.require(scalar.atMost(f.value(point)));
          default -> {}
        }
      }
      return descent(d, f, d.power("step", -1, 0));
    }
  },
  /** The objective and the rows have weights from 1e-30 to 1e30. */
  EXTREME_WEIGHTS {
    @Override
    public Outcome draw(Draw d) {
      d.weighExtremely();
      return descent(d, d.smooth(0), d.power("step", -1, 0));
    }
  },
  /** Steps down to 1e-13, and how far they get: a linear piece keeps the gradient's length. */
  TINY_STEP {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      double step = d.tiny("step");
      if (d.choose("metric", 2) == 0) {
        return descent(d, f, step);
      }
      Point x = d.problem.point();
      d.inBall(f.gradient(x).times(1 / d.l));
      double truth = Math.pow(d.n * step * d.r, 2);
      return d.maximise(d.descend(f, x, step).minus(x).squaredNorm(), truth, truth);
    }
  },
  /** With mu near L, steps of 1/L leave as little as 1e-20 of the squared distance. */
  TINY_RATE {
    @Override
    public Outcome draw(Draw d) {
      double mu = 1 - Math.pow(d.power("rate", d.forPepit ? -10 : -20, -3), 0.5 / d.n);
      mu = d.forPepit ? Math.min(mu, 0.99) : mu;
      Function f = d.problem.declare("f", new SmoothStronglyConvex(mu * d.l, d.l));
      Point best = f.minimiser();
      double truth = d.r * d.r * Math.pow(1 - mu, 2 * d.n);
      return d.maximise(d.descend(f, d.near(best), 1).minus(best).squaredNorm(), truth, truth);
    }
  },
  /** A step of at most 2/L raises neither the distance nor the gradient's length. */
  ZERO_CHANGE {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new SmoothConvex(d.l));
      Point best = f.minimiser();
      Point x = d.choose("near", 2) == 0 ? d.near(best) : d.problem.point();
      Point y = d.descend(f, x, (1 + d.choose("step", 16)) / 8.0);
      Expression change =
          d.choose("metric", 2) == 0
              ? y.minus(best).squaredNorm().minus(x.minus(best).squaredNorm())
              : f.gradient(y).squaredNorm().minus(f.gradient(x).squaredNorm()).times(1 / d.l / d.l);
      return d.maximise(change, 0, d.r * d.r);
    }
  },
  /** Su, Boyd and Candes: t^2 gap + 2 |x - x* + t x' / 2|^2 never rises along their flow. */
  ACCELERATED_FLOW {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Convex());
      Point best = f.minimiser();
      Point x = d.problem.point();
      Point gradient = f.gradient(x);
      Point speed = d.problem.vector();
      double drawn = d.power("time", -6, 3);
      double t = d.forPepit ? drawn : Draw.binary(drawn);
      Point acceleration = speed.times(-3 / t).minus(gradient);
      Point lead = x.minus(best).plus(t / 2, speed);
      Expression slope =
          gap(f, x, best)
              .times(2 * t)
              .plus(gradient.dot(speed).times(t * t))
              .plus(lead.dot(speed.times(1.5).plus(t / 2, acceleration)).times(4));
      return d.maximise(slope, 0, t);
    }
  },
  /** Steps above 2/L diverge fastest on L x^2 / 2. A tiny weight may make up for that. */
  DIVERGENT {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.choose("convex", 2) == 0 ? 0 : d.power("mu", -7, -1);
      Function f = d.problem.declare("f", new SmoothStronglyConvex(mu * d.l, d.l));
      Point best = f.minimiser();
      double step = 1 + d.power("growth", 0.1, 1.6);
      Point x = d.near(best);
      Point y = d.descend(f, x, step);
      double unit = d.r * d.r;
      double growth = Math.pow(step - 1, 2 * d.n);
      Expression distance = y.minus(best).squaredNorm();
      return switch (d.choose("metric", 3)) {
        case 0 -> d.maximise(distance, growth * unit, growth * unit);
        case 1 -> d.maximise(gap(f, y, best).times(2 / d.l), growth * unit, growth * unit);
        default ->
            d.maximise(
                distance.times(1 / growth).plus(x.minus(best).squaredNorm()), 2 * unit, unit);
      };
    }
  },
  /** The gap after steps of 1/L is the maximum of q (1 - q)^(2n) / 2 over the eigenvalues. */
  STRONG_QUADRATIC {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.between("mu", 0.01, 0.98);
      Function f = d.problem.declare("f", new Quadratic(mu * d.l, d.l));
      Point best = f.minimiser();
      double q = Math.max(mu, 1.0 / (2 * d.n + 1));
      double truth = d.l * d.r * d.r * q * Math.pow(1 - q, 2 * d.n) / 2;
      return d.maximise(gap(f, d.descend(f, d.near(best), 1), best), truth, truth);
    }
  },
  /** Forward steps on a symmetric, a skew or a product M'M of linear operators. */
  LINEAR_OPERATOR {
    @Override
    public Outcome draw(Draw d) {
      int variant = d.choose("variant", 3);
      double mu = d.between("mu", 0.01, 0.8);
      double step = d.between("step", 0.1, 2.5);
      Operator a =
          d.problem.declareOperator(
              "A",
              List.of(new SymmetricLinear(mu * d.l, d.l), new SkewLinear(d.l), new Linear(d.l))
                  .get(variant));
      int steps = Math.min(d.n, 3);
      Point x = d.near(d.problem.origin());
      for (int t = 0; t < steps; t++) {
        Point image = a.apply(x).times(1 / d.l);
        x = x.plus(-step, variant == 2 ? a.transpose().apply(image).times(1 / d.l) : image);
      }
      double factor = variant == 1 ? Math.hypot(1, step) : factor(variant == 0 ? mu : 0, step);
      double truth = d.r * d.r * Math.pow(factor, 2 * steps);
      return d.maximise(x.squaredNorm(), truth, truth);
    }
  };

  /** Returns how much a gradient step can stretch a distance. */
  private static double factor(double mu, double step) {
    return Math.max(Math.abs(1 - step * mu), Math.abs(1 - step));
  }

  /** Drori and Teboulle's worst gap, for steps of at most 1/L. */
  private static double descentRate(Draw d, double step) {
    return d.l * d.r * d.r / (4 * d.n * step + 2);
  }

  private static Outcome descent(Draw d, Function f, double step) {
    Point best = f.minimiser();
    double truth = descentRate(d, step);
    return d.maximise(gap(f, d.descend(f, d.near(best), step), best), truth, truth);
  }
}
