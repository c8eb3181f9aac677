package org.silverpep.internal.certify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Engine;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.engine.Hints;
import org.silverpep.internal.engine.Lower;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/**
 * A form that has been solved.
 *
 * @param form the form
 * @param prepared the form in the unknowns of the solver, unless the solve was stopped before that
 * @param result what the engine found
 * @param context its options and its cost
 * @param seconds the time that it took
 */
public record SolvedModel(
    Form form, @Nullable Shifted prepared, Result result, SolveContext context, double seconds) {
  /** Takes a solve that got as far as the unknowns of the solver. */
  public SolvedModel(Shifted shifted, Result result, SolveContext context, double seconds) {
    this(shifted.form(), shifted, result, context, seconds);
  }

  /**
   * Solves a form.
   *
   * @throws IllegalArgumentException if it is too large for the memory
   */
  public static SolvedModel solve(Form form, SolveContext context) {
    String name = "a problem of about " + (long) form.size() + " inequalities";
    Footprint.require(form, name);
    Shifted shifted;
    Hints hints;
    try {
      shifted = Shifted.of(form, context.deadline());
      hints = Hints.of(shifted, context.deadline());
    } catch (Deadline.Passed e) {
      return new SolvedModel(
          Names.distinct(form), null, Result.stopped(Lower.NONE), context, context.seconds());
    }
    Result result = new Engine(shifted, hints, context).solve();
    return new SolvedModel(shifted, result, context, context.seconds());
  }

  /** Solves another form, which follows from this one. */
  SolvedModel again(Form other, SolveOptions options) {
    return solve(other, new SolveContext(options));
  }

  /** Starts the clock for the work after the solve. */
  public SolveContext afterwards() {
    return SolveContext.after(context.options(), seconds);
  }

  /** Returns whether the bracket is closed around a worst case of 0. */
  boolean vanishes() {
    return result.status() == SolveStatus.OPTIMAL && lower() <= 0 && upper() >= 0;
  }

  Weighting weighting() {
    Map<Name, Double> weights = multipliers();
    weights.values().removeIf(weight -> weight == 0);
    return new Weighting(weights, upper());
  }

  /** Returns the form in the unknowns of the solver, which every solve with an end has. */
  public Shifted shifted() {
    return Objects.requireNonNull(prepared, "the solve was stopped before its start");
  }

  /** Returns the lower end. */
  public double lower() {
    return result.lower().value();
  }

  /** Returns the upper end. */
  public double upper() {
    return result.upper().value();
  }

  /**
   * Returns the multipliers, of which most zeros are left out; none if the upper end is not finite.
   */
  public Map<Name, Double> multipliers() {
    Map<Name, Double> all = new LinkedHashMap<>();
    if (Double.isFinite(upper())) {
      all.putAll(result.upper().multipliers());
      shifted()
          .signMultipliers(result.upper().multipliers())
          .forEach((row, weight) -> all.merge(row, weight, Double::sum));
    }
    return all;
  }

  /** Returns the multipliers that are not zero, by the names that users see. */
  public Map<String, Double> namedMultipliers() {
    Map<String, Double> named = new LinkedHashMap<>();
    multipliers().forEach((row, weight) -> named.merge(row.toString(), weight, Double::sum));
    named.values().removeIf(weight -> weight == 0);
    return named;
  }

  /** Returns the worst case, if the solve reached one. */
  public Optional<Realisation> worstCase() {
    return Optional.ofNullable(result.reached().point())
        .map(point -> new Realisation(form, shifted(), point));
  }
}
