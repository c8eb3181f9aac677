package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.silverpep.analysis.Improvement;
import org.silverpep.internal.engine.Engine;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.engine.Hints;
import org.silverpep.internal.engine.Lower;
import org.silverpep.internal.engine.Upper;
import org.silverpep.internal.form.Copy;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Lagrangian;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedules;

/**
 * A trust-region step for the search over a method's coefficients. The objective is the largest of
 * a few weighted rates, the cases.
 *
 * <p>Each proof's matrix is linearised in the coefficients, and the best proofs are found over
 * multipliers and coefficients together. In the primal that is the same SDP with the penalty {@code
 * radius * sum width |D|}, where D is a coefficient's derivative. The model sees every worst case
 * at once, so kinks do not stop it. Several cases stand side by side in it, and share the initial
 * quantity.
 */
public final class Linearisation {
  /**
   * The iterates are affine in each coefficient, so the Lagrangian is quadratic in it, and a
   * central difference is exact however wide it is. This is its share of the coefficient's width.
   */
  private static final double DIFFERENCE = 0.25;

  /**
   * One of the rates.
   *
   * @param solved the rate at the present coefficients
   * @param weight what it is multiplied by in the objective
   * @param asked the question that it asks at any coefficients
   */
  public record Case(SolvedRate solved, double weight, Function<double[], Question> asked) {}

  /** The model's best coefficients, and its objective there. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Step(double[] coefficients, double predicted) {}

  private Linearisation() {}

  /** Returns the best schedule that changes each step by at most a share, the radius, of itself. */
  public static Optional<Improvement> around(
      SolvedRate worst, double radius, SolveOptions options) {
    worst.question().requireSchedule("an improvement");
    if (!(radius > 0 && radius < 1)) {
      throw new IllegalArgumentException(
          "the radius is " + radius + ", but must lie between 0 and 1");
    }
    if (!worst.schedule().positive()) {
      return Optional.empty();
    }
    double[] steps = worst.schedule().steps();
    Case only = new Case(worst, 1, near -> worst.question().with(Schedules.of(near)));
    return step(List.of(only), steps, steps, radius, options)
        .map(step -> new Improvement(Schedules.of(step.coefficients), step.predicted));
  }

  /** Returns the best coefficients that differ from these by at most the radius times a width. */
  public static Optional<Step> step(
      List<Case> cases,
      double[] coefficients,
      double[] widths,
      double radius,
      SolveOptions options) {
    if (cases.stream().anyMatch(each -> each.solved.multipliers().isEmpty())) {
      return Optional.empty();
    }
    SolveContext context = new SolveContext(options);
    double objective =
        cases.stream().mapToDouble(each -> each.weight * each.solved.upper()).max().orElseThrow();
    Upper model;
    try {
      model =
          cases.size() == 1
              ? solveOne(cases.get(0), coefficients, widths, radius, context)
              : solveSeveral(cases, objective, coefficients, widths, radius, context);
    } catch (Deadline.Passed e) {
      return Optional.empty();
    }
    Map<Name, Double> weights = model.multipliers();
    if (weights.isEmpty()) {
      return Optional.empty();
    }
    double unit = cases.size() == 1 ? cases.get(0).solved.upper() : objective * cases.size();
    double[] moved = coefficients.clone();
    for (int p = 0; p < moved.length; p++) {
      double share =
          (weights.getOrDefault(Name.of("longer " + p), 0.0)
                  - weights.getOrDefault(Name.of("shorter " + p), 0.0))
              / unit;
      moved[p] += widths[p] * Math.max(-radius, Math.min(radius, share));
    }
    return Optional.of(new Step(moved, objective * model.value() / unit));
  }

  /** One case keeps what is known of its likely rows and of its sizes. */
  private static Upper solveOne(
      Case only, double[] coefficients, double[] widths, double radius, SolveContext context) {
    RateProblem problem = new RateProblem(only.solved.question(), context);
    Formulation formulation = problem.formulation;
    List<Expr> slopes = slopes(only, formulation.stated(), coefficients, widths, context);
    formulation.penalise(penalty(formulation.form, slopes, only.solved.upper(), radius));
    return problem.engine(formulation.shift(context.deadline()), Lower.NONE).solveQuickly().upper();
  }

  private static Upper solveSeveral(
      List<Case> cases,
      double objective,
      double[] coefficients,
      double[] widths,
      double radius,
      SolveContext context) {
    FormBuilder all = new FormBuilder();
    List<Expr> slopes = new ArrayList<>(Collections.nCopies(coefficients.length, Expr.ZERO));
    Expr initial = Expr.ZERO;
    Expr metric = Expr.ZERO;
    for (int k = 0; k < cases.size(); k++) {
      Case each = cases.get(k);
      Form form = new Formulation(each.solved.question()).stated();
      Copy copy = new Copy(form, all, k + ":");
      for (Row row : form.rows()) {
        if (row.name().equals(Name.of("initial"))) {
          initial = initial.plus(1, copy.of(row.excess()));
        } else {
          all.add(copy.of(row));
        }
      }
      form.families().forEach(family -> all.add(copy.of(family)));
      metric =
          metric.plus(each.weight, least(form.metrics().stream().map(copy::of).toList(), all, k));
      List<Expr> own = slopes(each, form, coefficients, widths, context);
      for (int p = 0; p < own.size(); p++) {
        slopes.set(p, slopes.get(p).plus(each.weight, copy.of(own.get(p))));
      }
    }
    all.add(new Row(Name.of("initial"), initial, false));
    Expr penalty = penalty(all, slopes, objective * cases.size(), radius);
    Form form = all.maximise(List.of(metric.plus(-1, penalty)));
    Footprint.requireOrder(form.vectors(), "a search with " + cases.size() + " cases");
    Shifted shifted = Shifted.ofExact(form, context.deadline());
    return new Engine(shifted, Hints.of(shifted, context.deadline()), context)
        .solveQuickly()
        .upper();
  }

  private static Expr least(List<Expr> metrics, FormBuilder form, int number) {
    if (metrics.size() == 1) {
      return metrics.get(0);
    }
    Expr least = form.nonNegative();
    for (int k = 0; k < metrics.size(); k++) {
      form.add(
          new Row(Name.of("least " + number + " " + k), least.plus(-1, metrics.get(k)), false));
    }
    return least;
  }

  /** Returns the derivative of the Lagrangian in each coefficient, times its width. */
  private static List<Expr> slopes(
      Case each, Form here, double[] coefficients, double[] widths, SolveContext context) {
    Map<Name, Double> multipliers = each.solved.allMultipliers();
    Deadline deadline = context.deadline();
    List<Expr> slopes = new ArrayList<>();
    for (int p = 0; p < coefficients.length; p++) {
      deadline.check();
      List<Lagrangian> sides = new ArrayList<>();
      for (int sign : new int[] {1, -1}) {
        double[] near = coefficients.clone();
        near[p] += sign * DIFFERENCE * widths[p];
        Form form = new Formulation(each.asked.apply(near)).stated();
        if (Lagrangian.comparable(here, form)) {
          sides.add(Lagrangian.of(form, multipliers));
        }
      }
      // A coefficient whose change parts two points that coincide is held still.
      slopes.add(
          sides.size() < 2
              ? Expr.ZERO
              : sides.get(0).productsAbove(sides.get(1)).times(0.5 / DIFFERENCE));
    }
    return slopes;
  }

  /** Returns the radius times the sum of the slopes' sizes, which get rows in this unit. */
  private static Expr penalty(FormBuilder form, List<Expr> slopes, double unit, double radius) {
    Expr penalty = Expr.ZERO;
    for (int p = 0; p < slopes.size(); p++) {
      if (!slopes.get(p).products().isEmpty()) {
        Expr elasticity = slopes.get(p).times(1 / unit);
        Expr size = form.nonNegative();
        form.add(new Row(Name.of("shorter " + p), elasticity.plus(-1, size), false));
        form.add(new Row(Name.of("longer " + p), elasticity.times(-1).plus(-1, size), false));
        penalty = penalty.plus(radius * unit, size);
      }
    }
    return penalty;
  }
}
