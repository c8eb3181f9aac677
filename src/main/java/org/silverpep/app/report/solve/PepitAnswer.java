package org.silverpep.app.report.solve;

import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Fields;
import org.silverpep.internal.audit.EvidenceKind;
import org.silverpep.internal.pepit.DualSolution;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.pepit.PrimalSolution;
import org.silverpep.internal.study.Study;

/** The result of the request {@code pepit}. */
public final class PepitAnswer {
  private PepitAnswer() {}

  /** Returns the bracket, and the point and the proof if there are any. */
  public static Fields of(PepitSolution solved) {
    Study study = solved.study();
    PrimalSolution point = solved.point();
    DualSolution proof = solved.proof();
    return new Fields()
        .put("rate", study.upper())
        .put("lower", study.lower())
        .put("upper", study.upper())
        .put("status", study.result().verdict())
        .put(
            "evidence",
            new Fields()
                .put("lower", evidence(study.result().lower().footing(), solved))
                .put("upper", evidence(study.result().upper().footing(), solved)))
        .put("cleaned", solved.cleaned())
        .put("rounding", solved.rounding())
        .put("notes", study.watch().notes())
        .put(
            "effort",
            new Fields()
                .put("backend", study.watch().backend())
                .put("families", study.form().families().size())
                .put("iterations", study.watch().iterations())
                .put("seconds", study.seconds()))
        .put(
            "point",
            point == null
                ? null
                : new Fields().put("gram", point.gram()).put("values", point.values()))
        .put(
            "proof",
            proof == null
                ? null
                : new Fields()
                    .put("multipliers", proof.multipliers())
                    .put("duals", proof.duals())
                    .put("residual", proof.residual())
                    .put("bound", proof.bound())
                    .put("agrees", proof.agrees()));
  }

  /**
   * However well an end is known for a guess at the model, it is only an estimate for that model.
   */
  private static @Nullable EvidenceKind evidence(
      @Nullable EvidenceKind found, PepitSolution solved) {
    return found != null && solved.rounding() == PepitSolution.Rounding.GUESSED
        ? EvidenceKind.ESTIMATED
        : found;
  }
}
