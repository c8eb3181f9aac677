package org.silverpep.internal.rate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;
import org.silverpep.simulation.Witness;

/** A solved question, with what is needed to make its witness, certificate and derivatives. */
public final class SolvedRate {
  private final Question question;
  private final SolveOptions options;
  private final Result result;
  private final List<String> notes;
  private final Effort effort;
  private final WitnessSearch witnesses;
  private final Function<Question, double[]> sensitivity;

  SolvedRate(
      Question question,
      SolveOptions options,
      Result result,
      List<String> notes,
      Effort effort,
      WitnessSearch witnesses,
      Function<Question, double[]> sensitivity) {
    this.question = question;
    this.options = options;
    this.result = result;
    this.notes = notes;
    this.effort = effort;
    this.witnesses = witnesses;
    this.sensitivity = sensitivity;
  }

  /** Returns this as the answer to a question that only has further steps of zero at its end. */
  SolvedRate restated(Question same) {
    Effort none = new Effort("none", 0, 0, 0, effort.allRows(), 0, 0);
    return new SolvedRate(same, options, result, notes, none, witnesses, sensitivity);
  }

  /** Returns what was asked. */
  public Question question() {
    return question;
  }

  /** Returns the bracket and its status. */
  public Result result() {
    return result;
  }

  /** Returns remarks on the solve. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what the solve took. */
  public Effort effort() {
    return effort;
  }

  /** Returns functions on which the method reaches the lower end. */
  public Witness witness() {

    if (result.status() == SolveStatus.UNBOUNDED) {
      throw new IllegalArgumentException("an unbounded rate has no single witness");
    }
    return witnesses.find(lower(), upper());
  }

  /** Returns the derivative of the rate in each step. */
  public double[] sensitivity() {
    question.requireSchedule("a sensitivity");
    return sensitivity.apply(question);
  }

  SolveOptions options() {
    return options;
  }

  Schedule schedule() {
    return question.schedule();
  }

  Setting setting() {
    return question.setting();
  }

  double lower() {
    return result.lower().value();
  }

  double upper() {
    return result.upper().value();
  }

  Map<Name, Double> multipliers() {
    return result.upper().multipliers();
  }
}
