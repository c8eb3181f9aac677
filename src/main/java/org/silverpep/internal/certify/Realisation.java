package org.silverpep.internal.certify;

import java.util.List;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Axes;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;

/**
 * Real vectors and numbers for the unknowns of a form.
 *
 * @param form the form
 * @param shifted the problem that was solved, which has the form's unknowns and rows
 * @param point the values of the solver's unknowns
 */
public record Realisation(Form form, Shifted shifted, Valuation point) {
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
    return form.metrics().stream().mapToDouble(this::of).min().orElseThrow();
  }

  /** Returns how many coordinates each vector has. */
  public int dimension() {
    return of(Vec.ZERO).length;
  }

  /** Returns this with each vector projected on some axes. */
  Realisation along(List<double[]> axes) {
    return new Realisation(
        form,
        shifted,
        new Valuation() {
          @Override
          public double[] embed(double[] coordinates) {
            return Axes.project(point.embed(coordinates), axes);
          }

          @Override
          public double scalar(int index) {
            return point.scalar(index);
          }
        });
  }
}
