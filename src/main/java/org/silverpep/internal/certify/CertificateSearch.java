package org.silverpep.internal.certify;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Inequalities;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.repair.Fractions;
import org.silverpep.internal.repair.Repair;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.ProofException;

/** Makes the certificate of a solved form. Every one that it returns has been verified. */
public final class CertificateSearch {
  /** Without weights this small beside the largest, a worst case of 0 may be proved exactly. */
  private static final List<Double> NEGLIGIBLE = List.of(1e-7, 1e-11, 0.0);

  /** The shares of the largest weight up to which rows are left out of each further solve. */
  private static final List<Double> UNUSABLE = List.of(0.0, 1e-7, 1e-4);

  private final SolvedModel study;
  private final String description;
  private final @Nullable RateQuestion question;
  private final SolveContext afterwards;
  private final double loss;

  /** The rows that the latest repair found to need a weight of zero. */
  private final Set<String> forced = new HashSet<>();

  /** Prepares the proofs of a solve's upper end, with words for their files. */
  public CertificateSearch(SolvedModel study, SolveContext afterwards, String description) {
    this(study, afterwards, description, null);
  }

  /** Prepares the proofs of a rate, whose files state its question. */
  public CertificateSearch(
      SolvedModel study,
      SolveContext afterwards,
      String description,
      @Nullable RateQuestion question) {
    this.description = description;
    this.question = question;
    this.afterwards = afterwards;
    SolveStatus status = study.result().status();
    if (!Double.isFinite(study.upper())) {
      throw new ProofException(
          "there is no certificate, as "
              + (status == SolveStatus.UNBOUNDED || status == SolveStatus.INFEASIBLE
                  ? "the model is " + status.name().toLowerCase(Locale.ROOT)
                  : "the solve found no upper bound"));
    }
    ExactForm.requireAffordable(study.form());
    Form distinct = Names.distinct(study.form());
    this.study =
        distinct.rows().equals(study.form().rows())
            ? study
            : study.again(distinct, afterwards.further(study.context().options().tolerance()));
    loss =
        Weighting.MOST_LOSS * Math.abs(study.upper())
            + (study.vanishes() ? study.upper() - study.lower() : 0);
  }

  /** Returns a proof with the solver's multipliers, or with those of a few further solves. */
  public ModelCertificate whole() {
    Weighting first = study.weighting();
    return verified(first)
        .or(this::withoutUnusable)
        .or(
            () ->
                first.blended(
                    this::verified,
                    tolerance -> again(study.form(), tolerance).weighting(),
                    0.9 * loss))
        // Where every proof's matrix is singular, its null directions must be guessed and kept.
        .or(() -> verified(first, true))
        .orElseThrow(
            () ->
                new ProofException(
                    "there is no certificate, as no multipliers near the solver's pass the exact"
                        + " check; the bound may be only a limit of proofs, or hold only up to the"
                        + " rounding of the model's coefficients"));
  }

  /**
   * Rows that no proof can use leave the proofs without an interior. The solver's weights for them
   * are as large as its margin, so the others must be solved for again.
   */
  private Optional<ModelCertificate> withoutUnusable() {
    SolvedModel latest = study;
    Optional<ModelCertificate> found = Optional.empty();
    for (double share : UNUSABLE) {
      Set<Name> kept = new HashSet<>(latest.weighting().above(share).keySet());
      kept.removeIf(row -> forced.contains(row.toString()));
      boolean changed = false;
      if (kept.size() < latest.weighting().multipliers().size()) {
        SolvedModel fewer = with(kept);
        changed = weighting(fewer).upper() <= study.upper() + loss;
        if (changed) {
          latest = fewer;
          found = verified(weighting(fewer));
        }
      }
      if (found.isEmpty() && (changed || share == 0) && !study.vanishes()) {
        found = withMargin(latest);
      }
      if (found.isPresent()) {
        break;
      }
    }
    return found;
  }

  /**
   * Solves with a small margin, and then with one that uses half of the loss allowed. How far a
   * margin raises the value is only a guess until the first solve has shown it.
   */
  private Optional<ModelCertificate> withMargin(SolvedModel solved) {
    double guess = loss / 10;
    Optional<SolvedModel> first = raised(solved, guess);
    return first
        .flatMap(small -> verified(small.weighting()))
        .or(
            () ->
                first
                    .map(small -> small.upper() - solved.upper())
                    .filter(rise -> rise > 0 && rise < loss / 4)
                    .flatMap(rise -> raised(solved, guess * (loss / 2) / rise))
                    .flatMap(large -> verified(large.weighting())));
  }

  private Optional<SolvedModel> raised(SolvedModel solved, double rise) {
    return Margin.of(solved, rise, afterwards.deadline())
        .map(form -> again(form, SolveOptions.DEFAULT_TOLERANCE));
  }

  /** Returns a proof with few inequalities, or else the {@link #whole} one. */
  public ModelCertificate sparse() {
    ModelCertificate whole = whole();
    Map<Name, Double> weights = new LinkedHashMap<>(study.weighting().multipliers());
    weights.keySet().retainAll(new HashSet<>(Inequalities.of(study.form())));
    return Pruning.search(
            weights, kept -> weighting(with(kept)), study.upper() + loss, this::verified)
        .orElse(whole);
  }

  private SolvedModel with(Set<Name> kept) {
    return again(
        Inequalities.without(study.form(), row -> !kept.contains(row)),
        SolveOptions.DEFAULT_TOLERANCE);
  }

  private static Weighting weighting(SolvedModel few) {
    return few.vanishes() ? new Weighting(few.weighting().multipliers(), 0) : few.weighting();
  }

  private SolvedModel again(Form form, double tolerance) {
    afterwards.deadline().check();
    return study.again(form, afterwards.further(tolerance));
  }

  private Optional<ModelCertificate> verified(Weighting weighting) {
    return verified(weighting, study.vanishes());
  }

  private Optional<ModelCertificate> verified(Weighting weighting, boolean singular) {
    if (!Double.isFinite(weighting.upper())) {
      return Optional.empty();
    }
    Map<Double, Rational> guessed = Fractions.of(study.form());
    List<Map<Double, Rational>> readings =
        guessed.isEmpty() ? List.of(guessed) : List.of(Map.of(), guessed);
    List<Map<Name, Double>> choices =
        study.vanishes()
            ? NEGLIGIBLE.stream().map(weighting::above).distinct().toList()
            : List.of(weighting.multipliers());
    for (Map<Name, Double> weights : choices) {
      for (Map<Double, Rational> fractions : readings) {
        Repair repair = new Repair(study.form(), fractions, weights, afterwards.deadline());
        Optional<FormProof> proof =
            repair.run(singular).filter(found -> found.upper() <= study.upper() + loss);
        forced.clear();
        forced.addAll(repair.forcedZeros());
        if (proof.isPresent()) {
          ModelCertificate certificate =
              ModelCertificate.parse(new ProofFile(proof.get(), description, question).text());
          certificate.verify(afterwards::stop);
          return Optional.of(certificate);
        }
      }
    }
    return Optional.empty();
  }
}
