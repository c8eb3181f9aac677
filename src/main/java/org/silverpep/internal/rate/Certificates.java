package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.certify.CertificateSearch;
import org.silverpep.internal.certify.Pruning;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.certify.Weighting;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.Multiplier;
import org.silverpep.proof.Proof;
import org.silverpep.proof.ProofException;
import org.silverpep.proof.QuadraticCertificate;
import org.silverpep.schedule.Iterate;

/** Turns the solver's multipliers into a certificate. Every one it returns has been verified. */
public final class Certificates {
  /** Room between a polynomial's maximum and its bound, so that the check's halving ends soon. */
  private static final double POLYNOMIAL_ROOM = 1e-10;

  private final SolvedRate worst;
  private final Question question;
  private final SolveContext afterwards;
  private final double loss;

  /**
   * Prepares the proofs of an upper end.
   *
   * @throws IllegalArgumentException if the rate is unbounded, or the question is past a limit
   */
  public Certificates(SolvedRate worst) {
    this.worst = worst;
    question = worst.question();
    afterwards = SolveContext.after(worst.options(), worst.effort().seconds());
    loss = Weighting.MOST_LOSS * worst.upper();
    requireAvailable(question);
    if (!Double.isFinite(worst.upper())) {
      throw new ProofException("there is no certificate, as the solve found no upper bound");
    }
  }

  /** Refuses, with no solve, a question that has no certificate or is past the check's limits. */
  public static void requireAvailable(Question question) {
    if (Formulation.isUnbounded(question.setting())) {
      throw new IllegalArgumentException(
          "there is no certificate, as the distance from a gap is unbounded at mu = 0; give a"
              + " positive mu or another metric");
    }
    if (question.unbounded().isPresent()) {
      throw new IllegalArgumentException(
          "there is no certificate, as " + question.unbounded().get());
    }
    if (question.isRelaxed() && question.moves().length == 0) {
      throw new IllegalArgumentException("there is no certificate, as every step is zero");
    }
    if (isPolynomial(question)) {
      Proof unused = new QuadraticCertificate(claim(question, 0));
    } else if (isOfVersionOne(question)) {
      Proof unused = new Certificate(claim(question, 0), List.of());
    } else {
      ExactForm.requireOrder(Formulation.order(question));
      ExactForm.requireAffordable(new Formulation(question).stated());
    }
  }

  /** Returns whether the proof is a bound on a polynomial, and has no multipliers. */
  public static boolean isPolynomial(Question question) {
    return isLastOfSchedule(question)
        && question.setting().problemClass() == ProblemClass.QUADRATIC
        && question.setting().method() == Method.GD;
  }

  private static boolean isLastOfSchedule(Question question) {
    return !question.hasMemory() && question.iterate() == Iterate.LAST;
  }

  private static boolean isOfVersionOne(Question question) {
    return isLastOfSchedule(question)
        && question.setting().problemClass() == ProblemClass.SMOOTH
        && !question.isWeaklyConvex()
        && question.moves().length == question.schedule().n();
  }

  /** Returns a proof of the kind that the question needs, with few inequalities if asked. */
  public Proof proof(boolean sparse) {
    if (isPolynomial(question)) {
      Proof proof =
          new QuadraticCertificate(claim(question, worst.upper() * (1 + POLYNOMIAL_ROOM)));
      proof.verify(afterwards::stop);
      return proof;
    }
    if (isOfVersionOne(question)) {
      return certificate(sparse);
    }
    CertificateSearch prover =
        new CertificateSearch(study(), afterwards, description(), stated(question));
    return sparse ? prover.sparse() : prover.whole();
  }

  /** A rate that comes from a theorem has no multipliers, so its program is solved now. */
  private SolvedModel study() {
    Formulation formulation = new Formulation(question);
    SolveContext context = new SolveContext(afterwards.further(worst.options().tolerance()));
    return worst.multipliers().isEmpty()
        ? SolvedModel.solve(formulation.stated(), context)
        : new SolvedModel(formulation.shift(), worst.result(), context, worst.effort().seconds());
  }

  static RateQuestion stated(Question question) {
    Setting setting = question.setting();
    return new RateQuestion(
        question.schedule(),
        switch (setting.method()) {
          case PROXIMAL -> RateQuestion.Method.PROXIMAL;
          case PROJECTED -> RateQuestion.Method.PROJECTED;
          case GD -> RateQuestion.Method.GD;
        },
        setting.problemClass() == ProblemClass.QUADRATIC,
        switch (setting.metric()) {
          case GAP -> RateQuestion.Metric.GAP;
          case DISTANCE -> RateQuestion.Metric.DISTANCE;
          case GRADIENT -> RateQuestion.Metric.GRADIENT;
        },
        question.iterate(),
        setting.countsStart(),
        switch (setting.initial()) {
          case DISTANCE -> RateQuestion.Initial.DISTANCE;
          case GAP -> RateQuestion.Initial.GAP;
        },
        setting.smoothness(),
        setting.strongConvexity());
  }

  private String description() {
    Setting setting = question.setting();
    return String.format(
            Locale.ROOT,
            "the rate of %s for n = %d: method %s, class %s, metric %s, iterate %s, initial %s, mu/L = %s",
            question.momentum() != null
                ? question.momentum()
                : question.hasMemory() ? "a method with memory" : "a schedule",
            question.schedule().n(),
            setting.method(),
            setting.problemClass(),
            setting.metric(),
            question.iterate(),
            setting.initial(),
            setting.relativeMu())
        .toLowerCase(Locale.ROOT)
        .replace("mu/l", "mu/L");
  }

  /** Returns a proof of version 1, with few inequalities if asked. */
  public Certificate certificate(boolean sparse) {
    if (!isOfVersionOne(question)) {
      throw new IllegalArgumentException(
          "a Certificate is about the last iterate of a schedule with no zero step, in the smooth"
              + " convex class; proof() gives the kind that this question needs");
    }
    Certificate whole = whole();
    if (!sparse) {
      return whole;
    }
    Map<Name, Double> weights = new LinkedHashMap<>(worst.multipliers());
    weights.keySet().removeIf(row -> !isInterpolation(row));
    return Pruning.search(weights, this::solveWith, worst.upper() + loss, this::verified)
        .orElse(whole);
  }

  private Certificate whole() {
    Weighting whole = new Weighting(worst.multipliers(), worst.upper());
    return verified(whole)
        .or(() -> whole.blended(this::verified, this::loose, loss))
        .orElseThrow(
            () ->
                new ProofException(
                    "there is no certificate, as the solver's multipliers fail the exact check; a"
                        + " looser tolerance leaves them more margin"));
  }

  Weighting loose(double tolerance) {
    afterwards.deadline().check();
    SolvedRate loose = RateSolver.solve(question, afterwards.further(tolerance));
    return new Weighting(loose.multipliers(), loose.upper());
  }

  private Weighting solveWith(Set<Name> kept) {
    afterwards.deadline().check();
    RateProblem problem =
        new RateProblem(
            question, new SolveContext(afterwards.further(SolveOptions.DEFAULT_TOLERANCE)));
    Result sparse =
        problem
            .engine(problem.formulation.shift(), worst.result().lower())
            .bound(
                (family, i, j) -> {
                  Name row = new Name(family, i, j);
                  return kept.contains(row) || !isInterpolation(row);
                });
    return new Weighting(sparse.upper().multipliers(), sparse.upper().value());
  }

  /** Returns the certificate with these weights and this bound, if it passes the exact check. */
  Optional<Certificate> verified(Weighting weighting) {
    List<Multiplier> multipliers = new ArrayList<>();
    weighting
        .multipliers()
        .forEach(
            (row, weight) -> {
              if (isInterpolation(row) && weight != 0) {
                multipliers.add(new Multiplier(row.family().charAt(0), row.i(), row.j(), weight));
              }
            });
    multipliers.sort(
        Comparator.comparing(Multiplier::function)
            .thenComparingInt(Multiplier::i)
            .thenComparingInt(Multiplier::j));
    Certificate certificate = new Certificate(claim(question, weighting.upper()), multipliers);
    try {
      certificate.verify(afterwards::stop);
      return Optional.of(certificate);
    } catch (ProofException e) {
      return Optional.empty();
    }
  }

  private static boolean isInterpolation(Name row) {
    return row.family().equals(Formulation.SMOOTH) || row.family().equals(Formulation.PROXIMABLE);
  }

  private static Claim claim(Question question, double upper) {
    Setting setting = question.setting();
    // The unit and the product hold five roundings at most, which this factor outweighs.
    double bound = setting.unit() * upper * (1 + 1e-15);
    return new Claim(
        switch (setting.method()) {
          case PROXIMAL -> Claim.Method.PROXIMAL;
          case PROJECTED -> Claim.Method.PROJECTED;
          case GD -> Claim.Method.GD;
        },
        switch (setting.metric()) {
          case GAP -> Claim.Metric.GAP;
          case DISTANCE -> Claim.Metric.DISTANCE;
          case GRADIENT -> Claim.Metric.GRADIENT;
        },
        switch (setting.initial()) {
          case DISTANCE -> Claim.Initial.DISTANCE;
          case GAP -> Claim.Initial.GAP;
        },
        setting.smoothness(),
        setting.strongConvexity(),
        setting.radius(),
        setting.delta(),
        Arrays.stream(question.schedule().steps()).boxed().toList(),
        upper,
        bound);
  }
}
