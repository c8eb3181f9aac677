package org.silverpep.internal.rate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.Engine;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.engine.Hints;
import org.silverpep.internal.engine.Lower;
import org.silverpep.internal.engine.WorkingSet;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.program.Scale;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.StepMatrix;

/** A question that needs a semidefinite program, with what is known of it for the engine. */
final class RateProblem {
  /** POGM's and OptISTA's proofs hold a quarter of all rows: too many to start with past this. */
  private static final int MOST_AHEAD = 100;

  final Formulation formulation;
  private final Question question;
  private final WorkingSet likely;
  private final SolveContext context;

  /** Builds the formulation, unless the first round would not fit in the memory. */
  RateProblem(Question question, SolveContext context) {
    this(question, context, WarmStart.NONE);
  }

  RateProblem(Question question, SolveContext context, WarmStart warmStart) {
    this.question = question;
    this.context = context;
    int n = question.schedule().n();
    int order = Formulation.order(question);
    String name = "a schedule of " + n + " steps";
    Footprint.requireOrder(order, name);
    likely = workingSet(question).after(warmStart.band(), warmStart.rows());
    Footprint.require(Formulation.rows(question), order, name, context);
    formulation = new Formulation(question);
  }

  static WorkingSet workingSet(Question question) {
    double[] steps = question.pace();
    Setting setting = question.setting();
    Map<String, WorkingSet.Track> tracks = new HashMap<>();
    boolean quadratic = setting.problemClass() == ProblemClass.QUADRATIC;
    if (!quadratic) {
      int mean = question.iterate() == Iterate.AVERAGE ? question.moves().length + 1 : Name.NONE;
      tracks.put(
          Formulation.SMOOTH, new WorkingSet.Track(true, Formulation.times(question), false, mean));
    }
    if (setting.method() != Method.GD) {
      boolean ahead =
          (question.momentum() == Momentum.POGM
                  || question.momentum() == Momentum.OPTISTA
                  || question.schedule().memory().orElse(null) instanceof StepMatrix)
              && steps.length <= MOST_AHEAD;
      tracks.put(
          Formulation.PROXIMABLE, new WorkingSet.Track(false, sample -> sample, ahead, Name.NONE));
    }
    return new WorkingSet(
        steps,
        setting.initial() == Initial.GAP,
        tracks,
        quadratic ? (steps.length + 1.0) * (steps.length + 2) : 0);
  }

  Engine engine(Shifted shifted, Lower lower) {
    if (question.isWeaklyConvex()) {
      // What is known of a schedule's proofs and sizes is known for convex f.
      Hints general = Hints.of(shifted, context.deadline());
      // With no h, the start bounds the first gradient, and smoothness each later one.
      boolean bounded = !question.composite();
      return new Engine(
          shifted, new Hints(general.likely(), general.starts(), lower, bounded), context);
    }
    Supplier<List<Scale>> starts = () -> Starts.of(shifted, question);
    return new Engine(shifted, new Hints(likely, starts, lower, true), context);
  }
}
