package org.silverpep.internal.pepit;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Watch;
import org.silverpep.internal.study.Study;

/**
 * The answer to a problem of PEPit's.
 *
 * @param study the solve of its form
 * @param point the worst case, if the solve reached one
 * @param proof the multipliers, if there is an upper end and no heuristic
 */
public record Solved(Study study, @Nullable Point point, @Nullable Proof proof) {

  /**
   * Solves the problem that a request describes.
   *
   * @throws IllegalArgumentException if it is malformed or too large, with the cause
   */
  public static Solved of(String json, Watch watch) {
    Translation translation = Translation.of(PosedReader.read(json));
    Study study = Study.solve(translation.form, watch);
    if (translation.problem.heuristic() != null) {
      return new Solved(
          study, study.worstCase().map(worst -> Point.of(translation, worst)).orElse(null), null);
    }
    Proof proof = Double.isFinite(study.upper()) ? Proof.of(translation, study) : null;
    Point point =
        study
            .worstCase()
            .map(worst -> Point.of(translation, Shortening.of(study, worst)))
            .orElse(null);
    return new Solved(study, point, proof);
  }
}
