package org.silverpep.model;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.sdp.Scale;

/** Guesses the size of each unknown of a problem, in the units that its constraints set. */
final class Sizes {

  private static final double LARGEST = 1e60;

  final double[] lengths;
  final double[] scalars;

  private final Problem problem;
  private final boolean growing;

  /**
   * Makes the guess, times a margin. A growing one lets each gradient be as long as the triangle
   * inequality allows.
   */
  Sizes(Problem problem, boolean growing, double margin) {
    this.problem = problem;
    this.growing = growing;
    lengths = new double[Math.max(1, problem.basis.size())];
    scalars = new double[problem.scalars.size()];
    double unit = 1;
    for (int pass = 0; pass < 8; pass++) {
      fill(unit, false);
      double wanted = 0;
      for (Constraint constraint : problem.constraints.values()) {
        double size = of(constraint.excess);
        wanted =
            size > 0 && dependsOnUnit(constraint.excess)
                ? Math.max(wanted, Math.abs(constraint.excess.constant) / size)
                : wanted;
      }
      unit =
          wanted > 0
              ? Math.max(1 / LARGEST, Math.min(LARGEST, unit * Math.sqrt(wanted)))
              : diameter();
    }
    fill(unit * margin, this.growing);
  }

  private boolean dependsOnUnit(Expression expression) {
    for (Expression.Product product : expression.products) {
      for (Point point : List.of(product.left(), product.right())) {
        double[] coordinates = point.coordinates();
        for (int k = 0; k < coordinates.length; k++) {
          if (coordinates[k] != 0 && !problem.basis.get(k).extent().absolute()) {
            return true;
          }
        }
      }
    }
    return expression.scalars.length > 0;
  }

  private double diameter() {
    for (Oracle oracle : problem.oracles) {
      if (oracle.conditions instanceof Indicator set && Double.isFinite(set.diameter)) {
        return set.diameter;
      }
    }
    return 1;
  }

  private void fill(double unit, boolean grow) {
    Arrays.fill(lengths, unit);
    for (int k = 0; k < problem.basis.size(); k++) {
      Extent extent = problem.basis.get(k).extent();
      lengths[k] = extent.factor() * (extent.absolute() ? 1 : reach(extent, unit, grow));
    }
    for (int j = 0; j < scalars.length; j++) {
      Extent extent = problem.scalars.get(j).extent();
      double reach = reach(extent, unit, grow);
      scalars[j] = extent.factor() * (extent.absolute() ? 1 : reach) * reach;
    }
  }

  private double reach(Extent extent, double unit, boolean grow) {
    Point near = extent.near();
    return grow && near != null ? Math.min(LARGEST * unit, Math.max(unit, of(near))) : unit;
  }

  private double of(Point point) {
    double[] coordinates = point.coordinates();
    double length = 0;
    for (int k = 0; k < coordinates.length; k++) {
      length += Math.abs(coordinates[k]) * lengths[k];
    }
    return length;
  }

  /** Returns the size of an expression, less its constant. */
  double of(Expression expression) {
    double size = 0;
    for (Expression.Product product : expression.products) {
      size += Math.abs(product.weight()) * of(product.left()) * of(product.right());
    }
    for (Expression.Scalar scalar : expression.scalars) {
      size += Math.abs(scalar.weight()) * scalars[scalar.index()];
    }
    return size;
  }

  /** Returns the solver's start, with the size of the program's extra scalar. */
  Scale scale(double extra) {
    double[] all = Arrays.copyOf(scalars, scalars.length + 1);
    all[scalars.length] = extra > 0 ? extra : 1;
    return new Scale(lengths, all, !growing);
  }
}
