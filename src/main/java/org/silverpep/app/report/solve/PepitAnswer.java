package org.silverpep.app.report.solve;

import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Fields;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.pepit.DualSolution;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.pepit.PrimalSolution;

/** The result of the request {@code pepit}. */
public final class PepitAnswer {
  private PepitAnswer() {}

  /** Returns the bracket, and the point and the proof if there are any. */
  public static Fields of(PepitSolution solved) {
    SolvedModel study = solved.study();
    PrimalSolution point = solved.point();
    DualSolution proof = solved.proof();
    return new Fields()
        .put("rate", study.upper())
        .put("lower", study.lower())
        .put("upper", study.upper())
        .put("status", study.result().status())
        .put(
            "evidence",
            new Fields()
                .put("lower", evidence(study.result().lower().evidence(), solved))
                .put("upper", evidence(study.result().upper().evidence(), solved)))
        .put("cleaned", solved.cleaned())
        .put("rounding", solved.rounding())
        .put("notes", study.context().notes())
        .put(
            "effort",
            new Fields()
                .put("backend", study.context().backend())
                .put("families", study.form().families().size())
                .put("iterations", study.context().iterations())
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
