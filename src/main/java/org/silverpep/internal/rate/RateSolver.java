package org.silverpep.internal.rate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.Engine;
import org.silverpep.internal.engine.Lower;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.engine.Upper;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Sdpa;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;

/** Finds one rate: by a theorem or a polynomial where those serve, and otherwise by the engine. */
public final class RateSolver {
  private static final int MOST_STEPS_FOR_CUTS = 7;

  /** A wider bracket from the cutting planes gets a remark. */
  private static final double STALLED_CUTS = 1e-3;

  private static final int MOST_EXPORTED = 300;

  private final Question question;
  private final double[] steps;
  private final Setting setting;
  private final WarmStart warmStart;
  private final SolveContext context;
  private final WitnessSearch witnesses;
  private Function<Question, double[]> sensitivity =
      asked -> {
        throw new IllegalArgumentException(
            "a sensitivity needs a finite, positive rate from the ipm solver");
      };

  private RateSolver(Question question, SolveOptions options, WarmStart warmStart) {
    this.warmStart = warmStart;
    this.question = question;
    setting = question.setting();
    steps = question.moves();
    context = new SolveContext(options);
    witnesses = new WitnessSearch(question);
  }

  /** Finds the worst case. */
  public static SolvedRate solve(Question question, SolveOptions options) {
    return solve(question, options, WarmStart.NONE);
  }

  /** Finds the worst case, starting from what a like question needed. */
  static SolvedRate solve(Question question, SolveOptions options, WarmStart warmStart) {
    question.requireDefined();
    RateSolver solver = new RateSolver(question, options, warmStart);
    return solver.answer(solver.solve());
  }

  /** Returns what is known with no work at all: no metric is negative. */
  static SolvedRate skip(Question question, SolveOptions options) {
    return new RateSolver(question, options, WarmStart.NONE)
        .answer(Result.stopped(new Lower(End.proved(0), null)));
  }

  private SolvedRate answer(Result result) {
    return new SolvedRate(
        question, context.options(), result, context.notes(), effort(), witnesses, sensitivity);
  }

  /** Writes the program with all its rows in sparse SDPA format. */
  public static void export(Question question, Path file) {
    question.requireDefined();
    if (question.schedule().n() > MOST_EXPORTED) {
      throw new IllegalArgumentException(
          "an export grows as n^3 and takes at most "
              + MOST_EXPORTED
              + " steps, not "
              + question.schedule().n());
    }
    if (Formulation.isUnbounded(question.setting())) {
      throw new IllegalArgumentException(
          "the distance from a gap is unbounded at mu = 0 and below, so there is no rate to export");
    }
    if (question.unbounded().isPresent()) {
      throw new IllegalArgumentException(
          question.unbounded().get() + ", so there is no rate to export");
    }
    AtomicFile.requireWritable(file);
    Sdpa.write(new Formulation(question).shift().whole(), file);
  }

  private Result solve() {
    int horizon = question.schedule().horizon();
    if (horizon > question.schedule().n() && question.momentum() != Momentum.FISTA) {
      context.note("the method is tuned for " + horizon + " steps, and stopped before its end");
    }
    Optional<String> unbounded = question.unbounded();
    if (unbounded.isPresent()) {
      context.note(unbounded.get());
      return Result.of(End.proved(Double.POSITIVE_INFINITY), End.NO_UPPER, context);
    }
    if (landsOnMinimiser()) {
      context.note(
          "with mu = L a step of 1 lands on the minimiser, so the rate is exactly 0 (proved)");
      return proved(0, 0);
    }
    if (steps.length == 0) {
      return standstill();
    }
    if (QuadraticRate.serves(question)) {
      QuadraticRate rate = QuadraticRate.of(steps, setting);
      witnesses.acceptCurvature(rate.eigenvalue());
      sensitivity = asked -> rate.derivatives(asked.schedule().steps());
      context.note("plain GD on quadratics needs no SDP: the rate is the maximum of a polynomial");
      return Result.of(rate.lower(), rate.upper(), context);
    }
    if (question.isRelaxed()) {
      context.note(
          "this is an upper bound only: with an h and mu below 0 the program asks F >= F* at the"
              + " iterates alone, so the bracket is of its value, which no problem need reach");
    }
    return solveProgram();
  }

  /** Momentum carries a method on from the minimiser, but FISTA has none after its first step. */
  private boolean landsOnMinimiser() {
    if (setting.strongConvexity() != setting.smoothness()) {
      return false;
    }
    return (!question.hasMemory() && question.iterate() != Iterate.AVERAGE)
        ? Arrays.stream(steps).anyMatch(step -> step == 1)
        : question.schedule().step(0) == 1
            && (!question.hasMemory() || question.momentum() == Momentum.FISTA);
  }

  private Result standstill() {
    context.note("every step is zero, so the rate is that of x0 (proved)");
    double rate = StartingPointRate.rate(setting);
    sensitivity = asked -> ZeroSteps.derivatives(asked, rate, new double[0], context.options());
    boolean quotient = setting.metric() == Metric.DISTANCE && setting.initial() == Initial.GAP;
    return quotient ? proved(Math.nextDown(rate), Math.nextUp(rate)) : proved(rate, rate);
  }

  private Result proved(double lower, double upper) {
    return Result.of(End.proved(lower), End.proved(upper), context);
  }

  private Result solveProgram() {
    boolean cuts = context.options().algorithm() == SolveOptions.Algorithm.OJALGO;
    if (cuts) {
      requireCuttable();
    }
    RateProblem problem = new RateProblem(question, context, warmStart);
    Lower first = firstLower(problem.formulation.stated());
    Shifted shifted;
    Engine engine;
    try {
      shifted = problem.formulation.shift(context.deadline());
      engine = problem.engine(shifted, first);
    } catch (Deadline.Passed e) {
      return Result.stopped(first);
    }
    Vec start = problem.formulation.iterates.get(0);
    // The functions that interpolate a solution are not quadratic.
    boolean runnable = setting.problemClass() == ProblemClass.SMOOTH;
    Result result = engine.solve();
    if (cuts && Bracket.width(result.lower().value(), result.upper().value()) > STALLED_CUTS) {
      context.note(
          "the ojalgo solver's cuts stall past about 5 steps; the ipm solver closes this bracket");
    }
    Upper upper = result.upper();
    Valuation partner = upper.partner();
    if (partner != null) {
      sensitivity =
          asked ->
              ZeroSteps.derivatives(
                  asked,
                  upper.value(),
                  new Derivatives(
                          problem.formulation, question, withSigns(shifted, upper.multipliers()))
                      .at(shifted, partner),
                  context.options());
    }
    Valuation reached = result.reached().point();
    if (question.isWeaklyConvex() && reached != null) {
      witnesses.acceptWeaklyConvex(
          () ->
              new WeaklyConvexWitness(
                  setting.relativeMu(), start, problem.formulation.samples(), shifted, reached));
    } else if (runnable && reached != null) {
      witnesses.accept(
          () -> WorstCaseSamples.of(shifted, start, reached), result.reached().value());
    }
    return result;
  }

  /**
   * The rows that the shift makes signs of scalars hold steps only in a weakly convex Lagrangian.
   */
  private Map<Name, Double> withSigns(Shifted shifted, Map<Name, Double> multipliers) {
    Map<Name, Double> all = new LinkedHashMap<>(multipliers);
    if (question.isWeaklyConvex()) {
      shifted.signMultipliers(multipliers).forEach(all::putIfAbsent);
    }
    return all;
  }

  /** No metric is negative, and a run on a line may show more. */
  private Lower firstLower(Form form) {
    End reached =
        question.isWeaklyConvex()
            ? End.NO_LOWER
            : LineInstance.worst(question).lower(question, form, context.overtime());
    return new Lower(reached.value() > 0 ? reached : End.proved(0), null);
  }

  private void requireCuttable() {
    if (question.hasMemory()) {
      throw new IllegalArgumentException(
          "the ojalgo solver checks schedules, not "
              + question.schedule().name()
              + "; use the ipm solver");
    }
    if (steps.length > MOST_STEPS_FOR_CUTS || setting.problemClass() != ProblemClass.SMOOTH) {
      throw new IllegalArgumentException(
          "the ojalgo solver is a check for short schedules: it takes the smooth class and at most "
              + MOST_STEPS_FOR_CUTS
              + " steps; use the ipm solver");
    }
  }

  private Effort effort() {
    Work work = context.work();
    return new Effort(
        context.backend(),
        work.rounds(),
        context.iterations(),
        work.mostRows(),
        (long) Formulation.rows(question),
        context.seconds(),
        work.choleskySeconds());
  }
}
