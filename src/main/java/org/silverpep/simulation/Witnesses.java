package org.silverpep.simulation;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.simulation.Witness.Kind;

/**
 * Internal: builds witnesses for the analysis. It may change at any time.
 *
 * @hidden
 */
public final class Witnesses {
  private Witnesses() {}

  /**
   * Returns the problem whose f and h come from the maxima of these affine functions, each a slope
   * followed by an intercept. An intercept is capped at 0 and a zero piece is added, so that both
   * functions have their minimum, 0, at the origin whatever the rounding.
   */
  public static Witness ofPieces(
      double mu, List<double[]> smooth, List<double[]> proximable, double[] start) {
    int dimension = start.length;
    Kind kind = proximable.isEmpty() ? Kind.NONE : Kind.MAXIMUM;
    AffinePieces second = kind == Kind.NONE ? none() : pieces(proximable, dimension);
    return new Witness(mu, pieces(smooth, dimension), kind, second, start, new double[dimension]);
  }

  private static AffinePieces none() {
    return new AffinePieces(new double[0][], new double[0]);
  }

  private static AffinePieces pieces(List<double[]> rows, int dimension) {
    double[][] slopes = new double[rows.size() + 1][dimension];
    double[] intercepts = new double[slopes.length];
    for (int j = 0; j < rows.size(); j++) {
      slopes[j + 1] = Arrays.copyOf(rows.get(j), dimension);
      intercepts[j + 1] = Math.min(0, rows.get(j)[dimension]);
    }
    return new AffinePieces(slopes, intercepts);
  }

  /** Returns {@code mu x^2 / 2 + slope x} on the half-line x >= 0, from 1, for mu below 1. */
  public static Witness halfLine(double mu, double slope) {
    double p = slope / (1 - mu);
    return new Witness(
        mu,
        new AffinePieces(new double[][] {{p}}, new double[] {p * p / 2}),
        Kind.POLYHEDRON,
        new AffinePieces(new double[][] {{-1}}, new double[1]),
        new double[] {1},
        new double[1]);
  }

  /** Returns whether h is an indicator, as projected gradient descent needs. */
  public static boolean projects(Witness witness) {
    return witness.kind() != Kind.MAXIMUM;
  }

  /**
   * Turns a prox into a projection: onto the epigraph of h / M, with M times the new coordinate
   * added to f. The runs differ by O(1 / M^2), and M is the given multiple of h's steepest slope.
   */
  public static Witness lift(Witness witness, double multiple) {
    double steepest = Double.MIN_NORMAL;
    for (double[] slope : witness.second().slopes()) {
      steepest = Math.max(steepest, Math.sqrt(Vectors.dot(slope, slope)));
    }
    double m = multiple * steepest;
    double mu = witness.mu();
    // At mu = 1 f has no linear term, so the set moves to where its slope is M.
    double base = mu == 1 ? m : 0;
    double tilt = mu == 1 ? 0 : m / (1 - mu);
    return new Witness(
        mu,
        extend(witness.envelope(), tilt, tilt * tilt / 2),
        Kind.POLYHEDRON,
        extend(witness.second(), -m, m * base),
        extend(witness.start(), base + witness.second().maximum(witness.start()) / m),
        extend(witness.minimiser(), base));
  }

  private static AffinePieces extend(AffinePieces pieces, double slope, double raise) {
    double[][] slopes = new double[pieces.count()][];
    double[] intercepts = new double[slopes.length];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = extend(pieces.slopes()[j], slope);
      intercepts[j] = pieces.intercepts()[j] + raise;
    }
    return new AffinePieces(slopes, intercepts);
  }

  private static double[] extend(double[] vector, double last) {
    double[] longer = Arrays.copyOf(vector, vector.length + 1);
    longer[vector.length] = last;
    return longer;
  }
}
