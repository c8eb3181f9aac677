package org.silverpep.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.silverpep.proof.Certificate;
import org.silverpep.schedule.Schedule;
import org.silverpep.simulation.Witness;
import org.silverpep.simulation.WitnessFile;

/** The worst-case rate of a schedule, as a bracket that is computed numerically. */
public final class WorstCase {
  private final Schedule schedule;
  private final Setting setting;
  private final double lower;
  private final double upper;
  private final Status status;
  private final List<String> notes;
  private final Effort effort;
  private final Multipliers multipliers;
  private final WitnessSearch witnesses;
  private final Supplier<double[]> sensitivity;

  WorstCase(
      Schedule schedule,
      Setting setting,
      double lower,
      double upper,
      Status status,
      List<String> notes,
      Effort effort,
      Multipliers multipliers,
      WitnessSearch witnesses,
      Supplier<double[]> sensitivity) {
    this.sensitivity = sensitivity;
    this.witnesses = witnesses;
    this.multipliers = multipliers;
    this.schedule = schedule;
    this.setting = setting;
    this.lower = lower;
    this.upper = upper;
    this.status = status;
    this.notes = List.copyOf(notes);
    this.effort = effort;
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return schedule;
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

  /** Returns a rate that some problem reaches; infinite if the rate is unbounded. */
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

  /** Returns remarks on this solve, one line each. The schedule has its own. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the closed forms that apply to this schedule and setting. */
  public List<ClosedForm> closedForms() {
    return ClosedForms.of(schedule, setting);
  }

  /** Returns what the solve took. */
  public Effort effort() {
    return effort;
  }

  /**
   * Returns explicit functions, with L = 1, on which the method reaches {@link #lower}.
   *
   * @throws IllegalArgumentException if there are none, as for an unbounded rate
   */
  public Witness witness() {
    if (status == Status.UNBOUNDED) {
      throw new IllegalArgumentException("an unbounded rate has no single witness");
    }
    return witnesses.find(lower);
  }

  /** Returns the {@link #witness} with its setting and the ratio of a run on it, ready to save. */
  public WitnessFile witnessFile() {
    return WitnessFiles.of(this);
  }

  /**
   * Returns a proof of the upper bound that has passed the exact check. Its bound exceeds {@link
   * #upper} by a relative 5e-7 at most.
   *
   * @throws IllegalArgumentException if the setting has no certificate, or it is past a limit
   * @throws org.silverpep.proof.ProofException if the solve gave no multipliers that pass
   */
  public Certificate certificate() {
    return Certificates.of(this);
  }

  /**
   * Returns the derivative of the rate in each step, from the solution at hand. Where several
   * functions are worst at once the rate has a kink, and this is a mean of their derivatives.
   *
   * @throws IllegalArgumentException if there is no solution to take it from
   */
  public double[] sensitivity() {
    return sensitivity.get();
  }

  Multipliers multipliers() {
    return multipliers;
  }

  @Override
  public String toString() {
    return schedule.name() + ", n = " + schedule.n() + ": [" + lower + ", " + upper + "] " + status;
  }
}
