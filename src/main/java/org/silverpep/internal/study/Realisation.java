package org.silverpep.internal.study;

import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;

/**
 * Real vectors and numbers for the unknowns of a form.
 *
 * @param shifted the form
 * @param point the values of the solver's unknowns
 */
public record Realisation(Shifted shifted, Valuation point) {
  /** Returns a vector's coordinates. */
  public double[] of(Vec vector) {
    return point.embed(shifted.coordinates(vector).rounded());
  }

  /** Returns an expression's value. */
  public double of(Expr expression) {
    return shifted.line(expression).at(point);
  }

  /** Returns the least of the metrics. */
  public double metric() {
    return shifted.form().metrics().stream().mapToDouble(this::of).min().orElseThrow();
  }

  /** Returns how many coordinates each vector has. */
  public int dimension() {
    return of(Vec.ZERO).length;
  }
}
