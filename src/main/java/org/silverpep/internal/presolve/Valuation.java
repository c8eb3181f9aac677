package org.silverpep.internal.presolve;

import org.silverpep.internal.sdp.program.Primal;

/** Real vectors and numbers for the unknowns of a program. */
public interface Valuation {
  /** Returns the real vector with these coefficients on the basis; those past the end are zero. */
  double[] embed(double[] coordinates);

  /** Returns a basis vector, which must not be changed. */
  default double[] vector(int index) {
    return embed(Coordinates.unit(index).rounded());
  }

  /** Returns a scalar's value. */
  double scalar(int index);

  /** Returns a point of the solver. */
  static Valuation of(Primal point) {
    return new Valuation() {
      @Override
      public double[] embed(double[] coordinates) {
        return point.embed(coordinates);
      }

      @Override
      public double[] vector(int index) {
        return point.row(index);
      }

      @Override
      public double scalar(int index) {
        return point.scalar(index);
      }
    };
  }
}
