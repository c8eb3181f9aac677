package org.silverpep.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.model.Draw.Outcome;
import org.silverpep.model.Solution.Status;

/** How the solve of one random model went, beside its known answer. */
record RandomTrial(Grade grade, String description) {
  enum Grade {
    CLOSED,
    /** Nothing false was claimed, but the bracket did not close. */
    OPEN,
    /** An end or the status is false, or the solve threw. */
    WRONG
  }

  /** A kind of model, and whether it goes through the PEPit request. */
  record Source(ModelKind kind, boolean pepit) {
    static List<Source> all() {
      List<ModelKind> kinds = new ArrayList<>(List.of(KnownModel.values()));
      kinds.addAll(List.of(DegenerateGeometry.values()));
      kinds.addAll(List.of(DegenerateMethod.values()));
      List<Source> sources = new ArrayList<>();
      kinds.forEach(kind -> sources.add(new Source(kind, false)));
      kinds.forEach(kind -> sources.add(new Source(kind, true)));
      return sources;
    }

    Draw draw(int seed, int mostSteps) {
      boolean plainUnits = Integer.bitCount(seed * 0x9E3779B9) % 4 == 0;
      return new Draw(seed, seed, plainUnits ? 0 : 6, mostSteps, kind.exact(), pepit);
    }

    /** Returns the model file, or the argument of the request. */
    String json(Draw draw) {
      Outcome outcome = kind.draw(draw);
      return pepit ? PepitRequestWriter.json(outcome.form()) : outcome.model().json();
    }

    @Override
    public String toString() {
      return (pepit ? "pepit:" : "") + kind.name();
    }
  }

  /** A closed form in doubles, and a model's rounded coefficients, are good to about this. */
  private static final double ROUNDING = 1e-10;

  /** The same once the model has been multiplied out, which squares its cancellations. */
  private static final double MULTIPLIED_ROUNDING = 1e-8;

  /** Draws a model and solves it, within a time limit unless that is null. */
  static RandomTrial of(Source source, Draw draw, Duration limit) {
    Outcome outcome = source.kind.draw(draw);
    String known = " for " + outcome.truth() + "; " + draw.description;
    SolveContext context =
        new SolveContext(SolveOptions.defaults().withThreads(1).withTimeLimit(limit));
    try {
      PepitSolution translated =
          source.pepit ? PepitSolution.of(PepitRequestWriter.json(outcome.form()), context) : null;
      SolvedModel study =
          source.pepit ? translated.study() : SolvedModel.solve(outcome.form(), context);
      Solution found = new Solution(outcome.model(), study);
      Grade grade = grade(found, outcome, source.pepit ? MULTIPLIED_ROUNDING : ROUNDING);
      // The user is warned that such an answer is for another model than the one written.
      boolean warned = source.pepit && translated.cleaned();
      return new RandomTrial(
          warned && grade == Grade.WRONG ? Grade.OPEN : grade,
          source + (warned ? ", cleaned: " : ": ") + found + " " + found.evidence() + known);
    } catch (RuntimeException e) {
      return new RandomTrial(Grade.WRONG, source + ": " + e + known);
    }
  }

  private static Grade grade(Solution found, Outcome outcome, double rounding) {
    double truth = outcome.truth();
    double size = truth == 0 ? outcome.unit() : Math.abs(truth);
    double slack = Double.isFinite(truth) ? rounding * size : 0;
    if (!(found.lower() <= truth + slack && found.upper() >= truth - slack)) {
      return Grade.WRONG;
    }
    double width = (found.upper() - found.lower()) / size;
    boolean earned =
        switch (found.status()) {
          case UNBOUNDED -> truth == ModelKind.INFINITE;
          case INFEASIBLE -> truth == ModelKind.INFEASIBLE;
          case OPTIMAL -> width <= 1.01e-7;
          case NEAR_OPTIMAL -> width <= 1.01e-5;
          case INACCURATE, TIME_LIMIT -> true;
        };
    if (!earned) {
      return Grade.WRONG;
    }
    return List.of(Status.OPTIMAL, Status.UNBOUNDED, Status.INFEASIBLE).contains(found.status())
        ? Grade.CLOSED
        : Grade.OPEN;
  }
}
