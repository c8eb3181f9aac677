package org.silverpep.model;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Draw.Outcome;

/**
 * Methods whose worst cases are known in closed form, as users write them: in decimal units, with
 * steps such as 1/L that are rounded. The answer is that of the model without this rounding.
 */
enum KnownModel implements ModelKind {
  /** Drori and Teboulle. */
  GRADIENT_DESCENT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      double step = d.power("step", -3, 0);
      double unit = d.l * d.r * d.r;
      return d.maximise(
          gap(f, d.descend(f, d.near(best), step), best), unit / (4 * d.n * step + 2), unit);
    }
  },
  /** A quadratic attains the contraction factor. */
  CONTRACTION {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.choose("rigid", 5) == 0 && !d.forPepit ? 1 : d.power("mu", -4, -0.1);
      Function f = d.smooth(mu);
      Point best = f.minimiser();
      double step =
          d.choose("long", 2) == 0 ? d.between("step", 0.05, 0.8) : d.between("step", 1.2, 3);
      double truth =
          Math.pow(Math.max(Math.abs(1 - step * mu), Math.abs(1 - step)), 2 * d.n) * d.r * d.r;
      return d.maximise(d.descend(f, d.near(best), step).minus(best).squaredNorm(), truth, truth);
    }
  },
  /** Teboulle and Vaisbourd. */
  PROXIMAL_GRADIENT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Function h = d.problem.declare("h", d.choose("set", 2) == 0 ? new Convex() : new Indicator());
      Point best = f.plus(h).minimiser();
      double step = d.power("step", -2, 0);
      Point x = d.near(best);
      for (int t = 0; t < d.n; t++) {
        x = h.prox(x.minus(f.gradient(x).times(step / d.l)), step / d.l);
      }
      double truth = d.l * d.r * d.r / (4 * d.n * step);
      return d.maximise(gap(f.plus(h), x, best), truth, truth);
    }
  },
  /** Taylor, Hendrickx and Glineur. */
  PROXIMAL_POINT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Convex());
      Point best = f.minimiser();
      Point x = d.near(best);
      double sum = 0;
      for (int t = 0; t < d.n; t++) {
        double step = d.power("step", -2, 2) / d.l;
        x = f.prox(x, step);
        sum += step;
      }
      double truth = d.r * d.r / (4 * sum);
      return d.maximise(gap(f, x, best), truth, truth);
    }
  },
  /** Jensen's inequality, for a mean whose weights add up to 1 only up to rounding. */
  AVERAGE {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Function h = d.problem.declare("h", d.choose("set", 2) == 0 ? new Convex() : new Indicator());
      Function total = f.plus(h);
      Point best = total.minimiser();
      Point x = d.near(best);
      Point sum = d.problem.origin();
      Expression mean = gap(f, best, best);
      double step = d.between("step", 0.1, 1) / d.l;
      for (int t = 0; t < d.n; t++) {
        x = h.prox(x.minus(f.gradient(x).times(step)), step);
        sum = sum.plus(x);
        mean = mean.plus(total.value(x).times(1.0 / d.n));
      }
      return d.maximise(total.value(sum.times(1.0 / d.n)).minus(mean), 0, d.l * d.r * d.r);
    }
  },
  /** A prox contracts by 1 / (1 + step mu). */
  STRONGLY_CONVEX_PROX {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new StronglyConvex(d.l));
      Point best = f.minimiser();
      Point x = d.near(best);
      double step = d.power("step", -4, 0.7);
      for (int t = 0; t < d.n; t++) {
        x = d.place(f.prox(x, step / d.l));
      }
      double truth = d.r * d.r / Math.pow(1 + step, 2 * d.n);
      return d.maximise(x.minus(best).squaredNorm(), truth, truth);
    }
  },
  /** The best of n + 1 points of the subgradient method. */
  SUBGRADIENT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new LipschitzConvex(d.l));
      Point best = f.minimiser();
      Point x = d.near(best);
      List<Expression> gaps = new ArrayList<>();
      for (int t = 0; t <= d.n; t++) {
        gaps.add(gap(f, x, best));
        x = d.place(x.minus(f.gradient(x).times(d.r / d.l / Math.sqrt(d.n + 1))));
      }
      return d.maximise(gaps, d.l * d.r / Math.sqrt(d.n + 1), d.l * d.r);
    }
  },
  /** The flattest or the steepest quadratic relates the distance, the gap and the gradient. */
  ERROR_BOUND {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.power("mu", -6, -0.01);
      Function f = d.smooth(mu);
      Point best = f.minimiser();
      Point x = d.problem.point();
      List<Expression> errors =
          List.of(
              x.minus(best).squaredNorm(),
              gap(f, x, best).times(2 / d.l),
              f.gradient(x).squaredNorm().times(1 / d.l / d.l));
      int from = d.choose("from", 3);
      int to = d.choose("to", 3);
      d.bound(errors.get(from), d.r * d.r);
      double truth = d.r * d.r * Math.pow(mu, Math.min(0, to - from));
      return d.maximise(errors.get(to), truth, truth);
    }
  },
  /** Abbaszadehpeivasti, de Klerk and Zamani. */
  NON_CONVEX {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Smooth(d.l));
      Point first = d.problem.point();
      Point x = first;
      List<Expression> norms = new ArrayList<>(List.of(f.gradient(x).squaredNorm()));
      for (int t = 0; t < d.n; t++) {
        x = d.place(x.minus(f.gradient(x).times(1 / d.l)));
        norms.add(f.gradient(x).squaredNorm());
      }
      d.bound(gap(f, first, x), d.r);
      return d.maximise(norms, 4 * d.l * d.r / (3 * d.n), d.l * d.r);
    }
  },
  /** Kim and Fessler. The minimiser may be any distance away. */
  GRADIENT_FROM_GAP {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      Point x = d.problem.point();
      d.bound(gap(f, x, best), d.r);
      double step = d.power("step", -2, 0);
      return d.maximise(
          f.gradient(d.descend(f, x, step)).squaredNorm(),
          2 * d.l * d.r / (2 * d.n * step + 1),
          d.l * d.r);
    }
  },
  /** The maximum of q (1 - step q)^(2n) / 2 over the eigenvalues. */
  QUADRATIC {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Quadratic(0, d.l));
      Point best = f.minimiser();
      double step = d.between("step", 0.05, 1);
      double q = Math.min(1, 1 / (step * (2 * d.n + 1)));
      double unit = d.l * d.r * d.r;
      return d.maximise(
          gap(f, d.descend(f, d.near(best), step), best),
          unit * q * Math.pow(1 - step * q, 2 * d.n) / 2,
          unit);
    }
  },
  /** Kim and Fessler's optimised gradient method. */
  OPTIMISED_GRADIENT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      Point x = d.near(best);
      Point y = x;
      double theta = 1;
      for (int t = 0; t < d.n; t++) {
        Point next = x.minus(f.gradient(x).times(1 / d.l));
        double later = (1 + Math.sqrt(1 + (t == d.n - 1 ? 8 : 4) * theta * theta)) / 2;
        x =
            d.place(
                next.plus(next.minus(y).times((theta - 1) / later))
                    .plus(next.minus(x).times(theta / later)));
        y = next;
        theta = later;
      }
      double truth = d.l * d.r * d.r / (2 * theta * theta);
      return d.maximise(gap(f, x, best), truth, truth);
    }
  },
  /** De Klerk, Glineur and Taylor. */
  LINE_SEARCH {
    @Override
    public Outcome draw(Draw d) {
      double mu = d.power("mu", -3, -0.4);
      Function f = d.smooth(mu);
      Point best = f.minimiser();
      Point x = d.problem.point();
      d.bound(gap(f, x, best), d.r);
      for (int t = 0; t < d.n; t++) {
        x = f.lineSearch(x, f.gradient(x));
      }
      double truth = d.r * Math.pow((1 - mu) / (1 + mu), 2 * d.n);
      return d.maximise(gap(f, x, best), truth, truth);
    }
  },
  /** Gu and Yang. */
  RESOLVENT {
    @Override
    public Outcome draw(Draw d) {
      Operator a = d.problem.declareOperator("A", new Monotone());
      Point x = d.near(a.zero());
      for (int t = 0; t < d.n; t++) {
        x = a.resolvent(x, 1 / d.l);
      }
      double unit = d.l * d.l * d.r * d.r;
      return d.maximise(
          a.apply(x).squaredNorm(), unit * Math.pow(1 - 1.0 / d.n, d.n - 1) / d.n, unit);
    }
  },
  /** Lieder. */
  HALPERN {
    @Override
    public Outcome draw(Draw d) {
      Operator map = d.problem.declareOperator("T", new Lipschitz(1));
      Point first = d.near(map.fixedPoint());
      Point x = first;
      for (int t = 0; t < d.n; t++) {
        x = d.place(first.times(1.0 / (t + 2)).plus(map.apply(x).times(1 - 1.0 / (t + 2))));
      }
      return d.maximise(
          x.minus(map.apply(x)).squaredNorm(), Math.pow(2 * d.r / (d.n + 1), 2), d.r * d.r);
    }
  },
  /** A forward step stretches by max(1, |1 - step / beta|). */
  COCOERCIVE {
    @Override
    public Outcome draw(Draw d) {
      Operator a = d.problem.declareOperator("A", new Cocoercive(1 / d.l));
      Point best = a.zero();
      Point x = d.near(best);
      double step = d.between("step", 0.1, 4);
      for (int t = 0; t < d.n; t++) {
        x = d.place(x.minus(a.apply(x).times(step / d.l)));
      }
      double truth = d.r * d.r * Math.pow(Math.max(1, step - 1), 2 * d.n);
      return d.maximise(x.minus(best).squaredNorm(), truth, truth);
    }
  },
  /** Dragomir, Taylor, d'Aspremont and Bolte. Each step is an equation between gradients. */
  MIRROR {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Convex());
      Function h = f.plus(d.problem.declare("rest", new Convex())).times(1 / d.l);
      Point best = f.minimiser();
      Point x = d.problem.point();
      d.bound(gap(h, best, x).minus(h.gradient(x).dot(best.minus(x))), d.r);
      for (int t = 0; t < d.n; t++) {
        Point target = h.gradient(x).minus(f.gradient(x).times(1 / d.l));
        x = d.problem.point();
        d.require(h.gradient(x).minus(target).squaredNorm().atMost(0));
      }
      return d.maximise(gap(f, x, best), d.l * d.r / d.n, d.l * d.r);
    }
  },
  /** A step 1/L never raises t gap + L |x - x*|^2 / 2. Any excess weight on the new gap does. */
  POTENTIAL {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      Point x = d.problem.point();
      Point y = d.place(x.minus(f.gradient(x).times(1 / d.l)));
      double excess = d.choose("false", 2) == 0 ? 0 : d.power("excess", -6, 0);
      Expression before =
          gap(f, x, best).times(d.n).plus(x.minus(best).squaredNorm().times(d.l / 2));
      Expression after =
          gap(f, y, best).times(d.n + 1 + excess).plus(y.minus(best).squaredNorm().times(d.l / 2));
      return d.maximise(after.minus(before), excess > 0 ? INFINITE : 0, d.l * d.r * d.r);
    }
  },
  /** Steps of at most 2/L never raise the value, and keep it at a minimiser. */
  NO_INCREASE {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point x = d.near(f.minimiser());
      return d.maximise(
          gap(f, d.descend(f, x, d.between("step", 0.1, 1.9)), x), 0, d.l * d.r * d.r);
    }
  },
  /** A constant function has gap 0 at any distance from x*. */
  FAINT_TERM {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(0);
      Point best = f.minimiser();
      Point x = d.problem.point();
      d.bound(gap(f, x, best), d.r);
      Point y = d.descend(f, x, 1);
      return d.maximise(
          f.gradient(y)
              .squaredNorm()
              .plus(y.minus(best).squaredNorm().times(d.l * d.l * d.power("weight", -10, 0))),
          INFINITE,
          d.l * d.r);
    }
  },
  /** A subgradient of a convex function can have any length. */
  NON_SMOOTH_DESCENT {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.problem.declare("f", new Convex());
      Point best = f.minimiser();
      return d.maximise(gap(f, d.descend(f, d.near(best), 1), best), INFINITE, d.l * d.r * d.r);
    }
  },
  /** A gradient is at most L R long. Asking for a little more leaves no function. */
  STEEP {
    @Override
    public Outcome draw(Draw d) {
      Function f = d.smooth(d.choose("convex", 2) * 0.1);
      Point x = d.near(f.minimiser());
      double unit = d.l * d.l * d.r * d.r;
      double excess = d.power("excess", -7, 0) * (d.choose("feasible", 2) == 0 ? 1 : -1);
      d.require(f.gradient(x).squaredNorm().atLeast(unit * (1 + excess)));
      return d.maximise(f.gradient(x).squaredNorm(), excess > 0 ? -INFINITE : unit, unit);
    }
  };

  @Override
  public boolean exact() {
    return false;
  }

  static Expression gap(Function f, Point x, Point best) {
    return f.value(x).minus(f.value(best));
  }
}
