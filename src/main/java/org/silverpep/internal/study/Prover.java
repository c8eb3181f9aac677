package org.silverpep.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.internal.engine.Verdict;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Inequalities;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.study.repair.Fractions;
import org.silverpep.internal.study.repair.Repair;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.ProofException;

/** Makes the certificate of a solved form. Every one that it returns has been verified. */
public final class Prover {
  /** Weights this small beside the largest are tried as zeros, if the solver's own fail. */
  private static final List<Double> NEGLIGIBLE = List.of(0.0, 1e-11, 1e-7);

  private final Study study;
  private final String description;
  private final Allowance allowance;
  private final double loss;

  /** Prepares the proofs of a solve's upper end, with words for their files. */
  public Prover(Study study, Allowance allowance, String description) {
    this.description = description;
    this.allowance = allowance;
    Verdict verdict = study.result().verdict();
    if (!Double.isFinite(study.upper())) {
      throw new ProofException(
          "there is no certificate, as "
              + (verdict == Verdict.UNBOUNDED || verdict == Verdict.INFEASIBLE
                  ? "the model is " + verdict.name().toLowerCase(Locale.ROOT)
                  : "the solve found no upper bound"));
    }
    ExactForm.requireAffordable(study.form());
    Form distinct = Names.distinct(study.form());
    this.study =
        distinct.rows().equals(study.form().rows())
            ? study
            : study.again(distinct, allowance.controls(study.watch().controls().tolerance()));
    loss =
        Weighting.MOST_LOSS * Math.abs(study.upper())
            + (study.vanishes() ? study.upper() - study.lower() : 0);
  }

  /** Returns a proof with the solver's multipliers. */
  public ModelCertificate whole() {
    return study
        .weighting()
        .checked(
            this::verified, tolerance -> again(study.form(), tolerance).weighting(), 0.9 * loss)
        .orElseThrow(
            () ->
                new ProofException(
                    "there is no certificate, as no multipliers near the solver's pass the exact"
                        + " check; the bound may be only a limit of proofs, or hold only up to the"
                        + " rounding of the model's coefficients"));
  }

  /** Returns a proof with few inequalities, or else the {@link #whole} one. */
  public ModelCertificate sparse() {
    Map<Name, Double> weights = new LinkedHashMap<>(study.weighting().multipliers());
    weights.keySet().retainAll(new HashSet<>(Inequalities.of(study.form())));
    for (Weighting few : Pruning.search(weights, this::solveWith, study.upper() + loss)) {
      Optional<ModelCertificate> found = verified(few);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return whole();
  }

  private Weighting solveWith(Set<Name> kept) {
    Study few =
        again(
            Inequalities.without(study.form(), row -> !kept.contains(row)),
            Bracket.DEFAULT_TOLERANCE);
    return few.vanishes() ? new Weighting(few.weighting().multipliers(), 0) : few.weighting();
  }

  private Study again(Form form, double tolerance) {
    allowance.stop().check();
    return study.again(form, allowance.controls(tolerance));
  }

  private Optional<ModelCertificate> verified(Weighting weighting) {
    Map<Double, Rational> guessed = Fractions.of(study.form());
    List<Map<Double, Rational>> readings =
        guessed.isEmpty() ? List.of(guessed) : List.of(Map.of(), guessed);
    List<Map<Name, Double>> choices =
        new ArrayList<>(
            NEGLIGIBLE.stream()
                .map(share -> above(share, weighting.multipliers()))
                .distinct()
                .toList());
    if (study.vanishes()) {
      Collections.reverse(choices); // Without the small weights the bound may be 0 itself.
    }
    for (Map<Name, Double> weights : choices) {
      for (Map<Double, Rational> fractions : readings) {
        Optional<FormProof> proof =
            new Repair(study.form(), fractions, weights, allowance.stop())
                .run()
                .filter(found -> found.upper() <= study.upper() + loss);
        if (proof.isPresent()) {
          ModelCertificate certificate =
              ModelCertificate.parse(new ProofFile(proof.get(), description).text());
          certificate.verify(allowance::isOver);
          return Optional.of(certificate);
        }
      }
    }
    return Optional.empty();
  }

  private static Map<Name, Double> above(double share, Map<Name, Double> weights) {
    double largest =
        weights.values().stream().filter(Double::isFinite).mapToDouble(Math::abs).max().orElse(0);
    Map<Name, Double> kept = new LinkedHashMap<>(weights);
    kept.values().removeIf(weight -> Math.abs(weight) <= share * largest);
    return kept;
  }
}
