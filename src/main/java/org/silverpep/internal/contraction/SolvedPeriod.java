package org.silverpep.internal.contraction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Status;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.proof.ContractionCertificate;
import org.silverpep.proof.ProofException;

/** A period whose factor, or whose total, has been sought. */
public final class SolvedPeriod implements Contraction {
  private final PeriodQuestion question;
  private final PeriodSolver solver;
  private final @Nullable Bound pair;
  private final @Nullable Bound sum;
  private final boolean chosen;
  private final double lower;
  private final Status status;
  private final double seconds;

  /**
   * Finds the least factor, or else the least constant at a given one.
   *
   * @throws IllegalArgumentException if the period is too large for the memory
   */
  public SolvedPeriod(PeriodQuestion question, OptionalDouble factor, SolveOptions options) {
    this.question = question;
    solver = new PeriodSolver(question.repeated(), new SolveContext(options));
    chosen = factor.isPresent();
    double attained = question.attained().orElse(0);
    if (factor.isPresent() || question.sublinear()) {
      Bound only = factor.isPresent() ? constantAt(factor.getAsDouble()) : solver.total();
      pair = factor.isPresent() && only.holds() ? only : null;
      sum = factor.isEmpty() && only.holds() ? only : null;
      lower =
          factor.isPresent() && only.isUnbounded() ? Math.max(attained, only.factor()) : attained;
      status = Status.valueOf(only.solved().result().status().name());
    } else {
      FactorSearch search = new FactorSearch(solver, attained);
      pair = search.run();
      lower = search.lower();
      boolean open = question.attained().isEmpty() && !(factor() < 1) && !solver.context.stop();
      sum = Optional.ofNullable(open ? solver.total() : null).filter(Bound::holds).orElse(null);
      status = sum == null ? searched() : Status.valueOf(sum.solved().result().status().name());
    }
    seconds = solver.context.seconds();
  }

  private Bound constantAt(double factor) {
    if (!(factor >= 1e-50 && factor <= 1e50)) {
      throw new IllegalArgumentException(
          "the factor is " + factor + ", but must be a positive number between 1e-50 and 1e50");
    }
    return solver.constant(factor);
  }

  private Status searched() {
    if (lower == Double.POSITIVE_INFINITY) {
      return Status.UNBOUNDED;
    }
    return Status.valueOf(
        SolveStatus.of(FactorSearch.width(lower, factor()), solver.context).name());
  }

  /** Returns what was asked. */
  public PeriodQuestion question() {
    return question;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Convergence convergence() {
    if (factor() < 1 || sum != null) {
      return Convergence.CONVERGES;
    }
    return attained().orElse(0) > 1 ? Convergence.DIVERGES : Convergence.UNKNOWN;
  }

  /** Returns the conclusion in a few words. */
  public static String verdict(Contraction found) {
    return switch (found.convergence()) {
      case CONVERGES -> found.tight() ? "converges, tight" : "converges";
      case DIVERGES -> "diverges";
      case UNKNOWN -> "no proof of convergence";
    };
  }

  @Override
  public double factor() {
    return pair == null ? Double.POSITIVE_INFINITY : pair.factor();
  }

  @Override
  public double constant() {
    return inUnits(pair);
  }

  @Override
  public double total() {
    return inUnits(sum);
  }

  private double inUnits(@Nullable Bound bound) {
    if (bound == null) {
      return Double.POSITIVE_INFINITY;
    }
    return question.unit() == 1 ? bound.value() : Math.nextUp(bound.value() * question.unit());
  }

  @Override
  public double perStep() {
    return question.steps() == 1 || pair == null
        ? factor()
        : Math.nextUp(Math.pow(factor(), 1.0 / question.steps()));
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public OptionalDouble attained() {
    return question.attained();
  }

  @Override
  public boolean tight() {
    return attained().isPresent()
        && FactorSearch.width(attained().getAsDouble(), factor())
            <= Math.max(Bracket.NEAR_OPTIMAL, solver.context.options().tolerance());
  }

  /** Returns what the constant or the total rests on, or null if there is neither. */
  public @Nullable EvidenceKind evidence() {
    return claimed().map(bound -> bound.solved().result().upper().evidence()).orElse(null);
  }

  /** Returns how many models have been solved. */
  public int solves() {
    return solver.solves();
  }

  /** Returns the time that the search took. */
  public double seconds() {
    return seconds;
  }

  private Optional<Bound> claimed() {
    return Optional.ofNullable(sum == null ? pair : sum);
  }

  @Override
  public Map<String, Double> lyapunov() {
    Map<String, Double> terms = new LinkedHashMap<>();
    claimed()
        .ifPresent(
            bound -> {
              Map<Name, Double> weights = bound.solved().multipliers();
              question
                  .repeated()
                  .period()
                  .terms()
                  .forEach(
                      (link, term) ->
                          terms.put(term, bound.factor() * weights.getOrDefault(link, 0.0)));
            });
    return Collections.unmodifiableMap(terms);
  }

  @Override
  public synchronized OptionalLong stepsNeeded(double accuracy) {
    requireAccuracy(accuracy);
    double level = accuracy * question.initial() / question.unit();
    double periods = Double.POSITIVE_INFINITY;
    if (pair != null && pair.factor() < 1) {
      PeriodSolver further = new PeriodSolver(question.repeated(), afterwards());
      periods = (chosen ? pair : AccuracySearch.soonest(further, pair, level)).periods(level);
    } else if (sum != null) {
      periods = Math.max(1, Math.ceil(sum.value() / level));
    }
    double steps = periods * question.steps();
    return steps < Long.MAX_VALUE ? OptionalLong.of((long) steps) : OptionalLong.empty();
  }

  /** Refuses an accuracy that means nothing. */
  public static void requireAccuracy(double accuracy) {
    if (!(accuracy >= 1e-200 && accuracy <= 1e200)) {
      throw new IllegalArgumentException(
          "the accuracy is " + accuracy + ", but must be a positive number such as 1e-6");
    }
  }

  @Override
  public ContractionCertificate certificate() {
    Bound bound =
        claimed()
            .orElseThrow(
                () -> new ProofException("there is no certificate, as no bound was found"));
    return PeriodCertificates.of(question, bound, sum != null, afterwards());
  }

  private SolveContext afterwards() {
    return SolveContext.after(solver.context.options(), seconds);
  }

  @Override
  public String toString() {
    return (sum == null ? constant() + " * " + factor() + "^k " : "total " + total() + " ")
        + status;
  }
}
