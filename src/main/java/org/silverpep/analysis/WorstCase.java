package org.silverpep.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.rate.Certificates;
import org.silverpep.internal.rate.MisjudgedRate;
import org.silverpep.internal.rate.SolvedRate;
import org.silverpep.internal.rate.WitnessFiles;
import org.silverpep.model.Evidence;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Proof;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.simulation.Witness;
import org.silverpep.simulation.WitnessFile;

/** The worst-case rate of a schedule, as a bracket that is computed numerically. */
public final class WorstCase {
  final SolvedRate answer;
  private final Schedule schedule;
  private final Setting setting;
  private final double lower;
  private final double upper;
  private final Status status;

  private final @Nullable Misjudgement misjudgement;

  WorstCase(SolvedRate answer) {
    this(
        answer,
        answer.question().schedule(),
        answer.result().lower().value(),
        answer.result().status(),
        null);
  }

  WorstCase(MisjudgedRate scan, Schedule schedule, Misjudgement misjudgement) {
    this(scan.worst(), schedule, scan.lower(), scan.status(), misjudgement);
  }

  private WorstCase(
      SolvedRate answer,
      Schedule schedule,
      double lower,
      SolveStatus solved,
      @Nullable Misjudgement misjudgement) {
    this.answer = answer;
    this.schedule = schedule;
    this.misjudgement = misjudgement;
    setting = answer.question().setting();
    this.lower = lower;
    upper = answer.result().upper().value();
    status =
        switch (solved) {
          case OPTIMAL -> Status.OPTIMAL;
          case NEAR_OPTIMAL -> Status.NEAR_OPTIMAL;
          case INACCURATE -> Status.INACCURATE;
          case TIME_LIMIT -> Status.TIME_LIMIT;
          case UNBOUNDED -> Status.UNBOUNDED;
          case INFEASIBLE ->
              throw new IllegalStateException("every method has a run, so no rate is infeasible");
        };
  }

  /** Returns where the error is measured. */
  public Iterate iterate() {
    return answer.question().iterate();
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return schedule;
  }

  /**
   * Returns the factors, if this comes from {@link Analysis#misjudged}. A witness, a proof and a
   * sensitivity are then those of the {@link #schedule} times the worst factor.
   */
  public Optional<Misjudgement> misjudgement() {
    return Optional.ofNullable(misjudgement);
  }

  /** Returns the setting. */
  public Setting setting() {
    return setting;
  }

  /**
   * Returns the rate for L = 1 and an initial quantity of 1. It is the safe end, {@link #upper}.
   */
  public double rate() {
    return upper;
  }

  /**
   * Tells whether the bracket is that of a bound on the rate, which no problem need reach. So it is
   * with an h and a weakly convex f.
   */
  public boolean isUpperBoundOnly() {
    return answer.question().isRelaxed() && status != Status.UNBOUNDED;
  }

  /**
   * Returns a rate that some problem reaches, unless {@link #isUpperBoundOnly}; infinite if the
   * rate is unbounded.
   */
  public double lower() {
    return lower;
  }

  /** Returns a rate that no problem exceeds; infinite if there is none, or none was found. */
  public double upper() {
    return upper;
  }

  /** Returns the guarantee in the setting's units. */
  public double bound() {
    return upper * setting.unit();
  }

  /** Returns how well the rate is known. */
  public Status status() {
    return status;
  }

  /** Returns what each end of the bracket rests on. */
  public Evidence evidence() {
    Evidence solved = evidenceOfSolve();
    return misjudgement != null
            && misjudgement.low() < misjudgement.high()
            && Double.isFinite(upper)
        ? new Evidence(solved.lower(), Evidence.Kind.ESTIMATED)
        : solved;
  }

  private Evidence evidenceOfSolve() {
    return new Evidence(
        kind(answer.result().lower().evidence()), kind(answer.result().upper().evidence()));
  }

  private static Evidence.@Nullable Kind kind(@Nullable EvidenceKind evidence) {
    return evidence == null
        ? null
        : switch (evidence) {
          case PROVED -> Evidence.Kind.PROVED;
          case CHECKED -> Evidence.Kind.CHECKED;
          case ESTIMATED -> Evidence.Kind.ESTIMATED;
        };
  }

  /** Returns remarks on this solve, one line each. The schedule has its own. */
  public List<String> notes() {
    if (misjudgement == null) {
      return answer.notes();
    }
    String scan =
        String.format(
            Locale.ROOT,
            "the worst of c*SCHEDULE for c from %s to %s comes from a numerical scan, which proves nothing between the factors that it tried",
            misjudgement.low(),
            misjudgement.high());
    return Stream.concat(Stream.of(scan), answer.notes().stream()).toList();
  }

  /** Returns the closed forms that apply to this schedule and setting. */
  public List<ClosedForm> closedForms() {
    return misjudgement == null ? answer.question().closedForms() : List.of();
  }

  /** Returns what the solve took. */
  public Effort effort() {
    return answer.effort();
  }

  /**
   * Returns explicit functions, with L = 1, on which the method reaches {@link #lower}.
   *
   * @throws IllegalArgumentException if there are none, as for an unbounded rate
   */
  public Witness witness() {
    return answer.witness();
  }

  /** Returns the {@link #witness} with its setting and the ratio of a run on it, ready to save. */
  public WitnessFile witnessFile() {
    return WitnessFiles.of(answer);
  }

  /**
   * Returns a proof of the upper bound that has passed the exact check. Its bound exceeds {@link
   * #upper} by a relative 5e-7 at most.
   *
   * @throws IllegalArgumentException if the question needs a {@link #proof} of another kind, has
   *     none, or is past a limit
   * @throws org.silverpep.proof.ProofException if the solve gave no multipliers that pass
   */
  public Certificate certificate() {
    return new Certificates(answer).certificate(false);
  }

  /**
   * Returns a {@link #certificate} with as few inequalities as a search by further solves finds.
   */
  public Certificate sparseCertificate() {
    return new Certificates(answer).certificate(true);
  }

  /**
   * Returns a {@link #certificate} of the kind that the question needs. So it also serves the
   * quadratic class, momentum, other iterates and steps of zero.
   *
   * @throws java.util.concurrent.CancellationException if the time limit passes, or the monitor
   *     cancels
   */
  public Proof proof() {
    return new Certificates(answer).proof(false);
  }

  /** Returns a {@link #proof} with few inequalities, as {@link #sparseCertificate} does. */
  public Proof sparseProof() {
    return new Certificates(answer).proof(true);
  }

  /**
   * Returns the derivative of the rate in each step, from the solution at hand. Where several
   * functions are worst at once the rate has a kink, and this is a mean of their derivatives. At a
   * step of zero it is the derivative from above, which takes a second solve, or NaN if there is
   * none.
   *
   * @throws IllegalArgumentException if there is no solution to take it from
   */
  public double[] sensitivity() {
    return answer.sensitivity();
  }

  @Override
  public String toString() {
    return schedule.name() + ", n = " + schedule.n() + ": [" + lower + ", " + upper + "] " + status;
  }
}
