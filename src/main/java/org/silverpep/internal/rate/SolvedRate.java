package org.silverpep.internal.rate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.certify.Tangent;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.SolveContext;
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
    return witnesses.find(
        lower(), upper(), SolveContext.after(options, effort.seconds()).deadline());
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

  /**
   * Returns by how much the rate of a nearby method is larger, to first order and with no solve. It
   * is NaN where the solution does not tell.
   */
  public ToDoubleFunction<Schedule> tangent() {
    if (QuadraticRate.serves(question)) {
      double[] slopes = sensitivity.apply(question);
      return near ->
          near.n() != slopes.length
              ? Double.NaN
              : IntStream.range(0, slopes.length)
                  .mapToDouble(t -> slopes[t] * (near.step(t) - schedule().step(t)))
                  .sum();
    }
    Optional<Tangent> tangent = multipliers().isEmpty() ? Optional.empty() : Tangent.of(asModel());
    return near ->
        tangent
            .map(each -> each.change(new Formulation(question.with(near)).stated()))
            .orElse(Double.NaN);
  }

  /** Returns the multipliers with those of the rows that the solver holds as signs. */
  Map<Name, Double> allMultipliers() {
    return asModel().multipliers();
  }

  private SolvedModel asModel() {
    return new SolvedModel(new Formulation(question).shift(), result, new SolveContext(options), 0);
  }

  Map<Name, Double> multipliers() {
    return result.upper().multipliers();
  }
}
