package org.silverpep.internal.pepit;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.pepit.RemovedRounding.Kind;
import org.silverpep.internal.run.SolveContext;

/**
 * The answer to a problem of PEPit's.
 *
 * @param study the solve of its form
 * @param point the worst case, if the solve reached one
 * @param proof the multipliers, if there is an upper end and no heuristic
 * @param cleaned whether this is the answer without the tiniest coefficients, as there is none with
 *     them
 * @param rounding how its form differs from PEPit's numbers. Unless not at all, the first note says
 *     how
 */
public record PepitSolution(
    SolvedModel study,
    @Nullable PrimalSolution point,
    @Nullable DualSolution proof,
    boolean cleaned,
    Rounding rounding) {
  /** What the translation did about PEPit's rounding. */
  public enum Rounding {
    /** The form is exactly the problem that was sent. */
    NONE,
    /** It is that problem to within a few ulps of each coefficient's terms. */
    REMOVED,
    /** More was taken for rounding, so the ends are only estimates for the model that was meant. */
    GUESSED
  }

  /**
   * Solves the problem that a request describes.
   *
   * @throws IllegalArgumentException if it is malformed or too large, with the cause
   */
  public static PepitSolution of(String json, SolveContext context) {
    PepitProblem problem = PepitProblemReader.read(json);
    PepitSolution written = solve(problem, context, false);
    if (Double.isFinite(written.study.upper()) || context.stop()) {
      return written;
    }
    PepitProblem swept = problem.map(Leftovers::swept);
    if (swept.equals(problem)) {
      return written;
    }
    PepitSolution cleaned = solve(swept, context.aside(context.options().tolerance()), true);
    // A ray that needs the tiniest coefficients is no answer.
    if (cleaned.study.result().status() == SolveStatus.OPTIMAL
        || written.study.lower() == Double.POSITIVE_INFINITY) {
      return cleaned;
    }
    context.note("some coefficients are so small that PEPit's rounding may have left them");
    return written;
  }

  /**
   * Returns the model file that is solved for a request, as a JSON value.
   *
   * @param cleaned whether to leave out the tiniest coefficients, as such an answer does
   */
  public static Object model(String json, boolean cleaned) {
    PepitProblem problem = PepitProblemReader.read(json);
    Translation translation = translate(cleaned ? problem.map(Leftovers::swept) : problem, cleaned);
    if (translation.period != null) {
      translation.period.requireRepeatable(translation.form);
    }
    return new ModelFile.Described(translation.form, translation.description(), translation.period)
        .document();
  }

  /** Returns the form of that model. */
  public static Form form(String json, boolean cleaned) {
    PepitProblem problem = PepitProblemReader.read(json);
    return translate(cleaned ? problem.map(Leftovers::swept) : problem, cleaned).form;
  }

  private static Translation translate(PepitProblem problem, boolean cleaned) {
    Translation translation = new Translation(problem);
    if (cleaned) {
      translation.rounding.add(Kind.LEFTOVERS);
    }
    return translation;
  }

  private static PepitSolution solve(PepitProblem problem, SolveContext context, boolean cleaned) {
    Translation translation = translate(problem, cleaned);
    RemovedRounding removed = translation.rounding;
    removed.note().ifPresent(context::note);
    Rounding rounding =
        removed.isEmpty() ? Rounding.NONE : removed.isGuess() ? Rounding.GUESSED : Rounding.REMOVED;
    SolvedModel study = SolvedModel.solve(translation.form, context);
    if (translation.problem.heuristic() != null || !Double.isFinite(study.upper())) {
      return new PepitSolution(
          study,
          study.worstCase().map(worst -> PrimalSolution.of(translation, worst)).orElse(null),
          null,
          cleaned,
          rounding);
    }
    DualSolution proof = DualSolution.of(translation, study);
    return new PepitSolution(
        study,
        study.worstCase().map(worst -> Shortening.of(translation, study, worst)).orElse(null),
        proof,
        cleaned,
        rounding);
  }
}
