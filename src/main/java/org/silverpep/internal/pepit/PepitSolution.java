package org.silverpep.internal.pepit;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Verdict;
import org.silverpep.internal.engine.Watch;
import org.silverpep.internal.study.Study;

/**
 * The answer to a problem of PEPit's.
 *
 * @param study the solve of its form
 * @param point the worst case, if the solve reached one
 * @param proof the multipliers, if there is an upper end and no heuristic
 * @param cleaned whether this is the answer without the tiniest coefficients, as there is none with
 *     them
 */
public record PepitSolution(
    Study study, @Nullable PrimalSolution point, @Nullable DualSolution proof, boolean cleaned) {
  /** A product's coefficient this small beside its row's largest may be left by a cancellation. */
  private static final double DUST = 1e-13;

  /**
   * Solves the problem that a request describes.
   *
   * @throws IllegalArgumentException if it is malformed or too large, with the cause
   */
  public static PepitSolution of(String json, Watch watch) {
    PepitProblem problem = PepitProblemReader.read(json);
    PepitSolution written = solve(problem, watch, false);
    if (Double.isFinite(written.study.upper()) || watch.stop()) {
      return written;
    }
    PepitProblem swept = problem.map(PepitSolution::swept);
    if (swept.equals(problem)) {
      return written;
    }
    PepitSolution cleaned = solve(swept, watch.aside(watch.controls().tolerance()), true);
    return cleaned.study.result().verdict() == Verdict.OPTIMAL ? cleaned : written;
  }

  /** PEPit keeps what is left when terms cancel, and nothing tells that from a true coefficient. */
  private static ExpandedSum swept(ExpandedSum sum) {
    double largest =
        sum.keys()
            .filter(ExpandedSum::isProduct)
            .mapToDouble(key -> Math.abs(sum.get(key)))
            .max()
            .orElse(0);
    return sum.only(key -> !ExpandedSum.isProduct(key) || Math.abs(sum.get(key)) > DUST * largest);
  }

  private static PepitSolution solve(PepitProblem problem, Watch watch, boolean cleaned) {
    Translation translation = Translation.of(problem);
    Study study = Study.solve(translation.form, watch);
    if (translation.problem.heuristic() != null || !Double.isFinite(study.upper())) {
      return new PepitSolution(
          study,
          study.worstCase().map(worst -> PrimalSolution.of(translation, worst)).orElse(null),
          null,
          cleaned);
    }
    DualSolution proof = DualSolution.of(translation, study);
    return new PepitSolution(
        study,
        study.worstCase().map(worst -> Shortening.of(translation, study, worst)).orElse(null),
        proof,
        cleaned);
  }
}
