package org.silverpep.internal.rate;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.lift.LineFunction;
import org.silverpep.internal.engine.lift.RunOnALine;
import org.silverpep.internal.exact.audit.Auditor;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.StatedModel;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.internal.presolve.Unshift;
import org.silverpep.internal.run.Deadline;

/**
 * A real problem in one dimension: {@code f = mu x^2/2 + (1 - mu) e} and {@code h = weight |x|},
 * where e is the Huber function with {@code e' = clamp(curvature x, -slope, slope)}. Running the
 * method on it, from 1, gives a lower bound that owes nothing to the solver.
 */
record LineInstance(double curvature, double slope, double weight) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Returns the worst of the flat and steep quadratics, the Huber functions and the kinks. */
  static LineInstance worst(Question question) {
    double[] steps = question.moves();
    Setting setting = question.setting();
    // While the slope c of either kind stays constant, x ends at start - c * travel.
    double mu = setting.relativeMu();
    double start = 1;
    double travel = 0;
    for (double a : steps) {
      start *= 1 - a * mu;
      travel = travel * (1 - a * mu) + a;
    }
    double reach =
        !question.hasMemory()
            ? Math.abs(start / travel)
            : 1 / Recurrence.travel(question.schedule());
    if (!(reach > 0 && reach < Double.POSITIVE_INFINITY)) {
      reach = 1;
    }
    LineInstance best = new LineInstance(1, Double.POSITIVE_INFINITY, 0);
    if (Formulation.hasNearMinimiser(setting)) {
      best = best.worse(new LineInstance(0, 0, 0), question);
    }
    if (mu < 1 && setting.problemClass() == ProblemClass.SMOOTH) {
      best =
          best.worse(search(c -> new LineInstance(1, c / (1 - mu), 0), reach, question), question);
    }
    if (setting.method() != Method.GD) {
      best = best.worse(search(c -> new LineInstance(0, 0, c), reach, question), question);
    }
    return best;
  }

  private LineInstance worse(LineInstance other, Question question) {
    return other.exactRatio(question) > exactRatio(question) ? other : this;
  }

  /** A scan of c = reach * 2^u, and a golden-section search around its best point. */
  private static LineInstance search(
      DoubleFunction<LineInstance> family, double reach, Question question) {
    double[] steps = question.moves();
    ToDoubleFunction<LineInstance> run =
        question.isPlain()
            ? line -> line.ratio(steps, question.setting())
            : line -> line.exactRatio(question);
    double best = 0;
    double highest = -1;
    for (double u = 2; u > -40; u -= u > -6 ? 0.25 : 2) {
      double ratio = run.applyAsDouble(family.apply(reach * Math.pow(2, u)));
      if (ratio > highest) {
        highest = ratio;
        best = reach * Math.pow(2, u);
      }
    }
    double low = best / 1.2;
    double high = best * 1.2;
    for (int k = 0; k < 60; k++) {
      boolean above = high - best > best - low;
      double probe = above ? high - GOLDEN * (high - best) : low + GOLDEN * (best - low);
      double ratio = run.applyAsDouble(family.apply(probe));
      double loser = probe;
      if (ratio > highest) {
        highest = ratio;
        loser = best;
        best = probe;
      }
      if (loser < best) {
        low = loser;
      } else {
        high = loser;
      }
    }
    return family.apply(best);
  }

  /** Runs the method, and returns the final metric over the initial quantity; 0 on overflow. */
  double ratio(double[] steps, Setting setting) {
    double mu = setting.relativeMu();
    double x = 1;
    double subgradient = 0;
    for (double a : steps) {
      double moved = (1 - a * mu) * x - a * (1 - mu) * huberSlope(x);
      subgradient = Math.max(-weight, Math.min(weight, moved / a));
      x = Math.copySign(Math.max(0, Math.abs(moved) - a * weight), moved);
    }
    double gradient = mu * x + (1 - mu) * huberSlope(x) + subgradient;
    double end =
        switch (setting.metric()) {
          case GAP -> value(x, mu);
          case DISTANCE -> x * x;
          case GRADIENT -> gradient * gradient;
        };
    double ratio = setting.initial() == Initial.GAP ? end / value(1, mu) : end;
    // Less the rounding of the run, which the search would otherwise exploit.
    return Double.isFinite(ratio) ? ratio * (1 - 4e-16 * (steps.length + 8)) : 0;
  }

  /** Returns the {@link #ratio} of a run in double-double, which keeps its digits as mu nears L. */
  double exactRatio(Question question) {
    return new LineRun(this, question).ratio();
  }

  /** Returns the end that the auditor makes of a run on this problem, given the question's form. */
  End lower(Question question, Form form, Deadline deadline) {
    // Where the minimiser may be any distance away, the form starts at the origin.
    double centre = Formulation.hasNearMinimiser(question.setting()) ? 0 : -1;
    boolean exact = !form.families().get(0).hasPairs();
    LineFunction smooth =
        curvature == 0 || slope == 0
            ? LineFunction.flat(centre, exact)
            : Double.isFinite(slope)
                ? LineFunction.kink(centre, slope)
                : LineFunction.steep(centre, exact);
    LineFunction proximable =
        weight == 0 ? LineFunction.flat(centre, false) : LineFunction.kink(centre, weight);
    Unshift.Source start =
        new Unshift.Source() {
          @Override
          public Rational[] vector(int index) {
            return new Rational[] {index == 0 && centre == 0 ? Rational.ONE : Rational.ZERO};
          }

          @Override
          public Rational scalar(int index) {
            return Rational.ZERO;
          }
        };
    StatedModel model = new StatedModel(form, deadline);
    try {
      return exactRatio(question) > 0
          ? new Auditor(model)
              .lower(RunOnALine.of(new Unshift(model), List.of(smooth, proximable), start))
          : End.NO_LOWER;
    } catch (IllegalArgumentException | Deadline.Passed e) {
      return End.NO_LOWER; // Its numbers have grown too long, or the time is up.
    }
  }

  /** Returns this problem as a witness; for a kink, first as the paper's line on a half-line. */
  List<WitnessCandidate> witnesses(Question question) {
    double mu = question.setting().relativeMu();
    // The quadratic becomes a Huber function that bends only beyond where the run goes.
    double farthest = new LineRun(this, question).farthest();
    WitnessCandidate plain =
        WitnessCandidate.ofPieces(
            mu, kink(Math.min(slope, 2 * farthest)), kink(weight), new double[] {1});
    return weight > 0 && mu < 1
        ? List.of(WitnessCandidate.halfLine(mu, weight), plain)
        : List.of(plain);
  }

  private static List<double[]> kink(double slope) {
    return slope == 0 ? List.of() : List.of(new double[] {slope, 0}, new double[] {-slope, 0});
  }

  private double huberSlope(double x) {
    return Math.max(-slope, Math.min(slope, curvature * x));
  }

  double value(double x, double mu) {
    double p = huberSlope(x);
    double huber = p == 0 ? 0 : p * (x - p / (2 * curvature));
    return mu * x * x / 2 + (1 - mu) * huber + weight * Math.abs(x);
  }
}
