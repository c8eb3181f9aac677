package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.simulation.Witness;

/**
 * The numbers of a {@link Witness} while it is being sought. Each row is a slope and an intercept.
 *
 * @param mu the strong convexity of f
 * @param smooth the pieces behind f
 * @param second the pieces of h, or the faces of its polyhedron
 * @param polyhedron whether h is an indicator
 * @param start x0
 * @param minimiser x*
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WitnessCandidate(
    double mu,
    List<double[]> smooth,
    List<double[]> second,
    boolean polyhedron,
    double[] start,
    double[] minimiser) {
  /**
   * Returns the problem whose f and h come from the maxima of these affine functions. An intercept
   * is capped at 0 and a zero piece is added, so that both functions have their minimum, 0, at the
   * origin whatever the rounding.
   */
  static WitnessCandidate ofPieces(
      double mu, List<double[]> smooth, List<double[]> proximable, double[] start) {
    int dimension = start.length;
    return new WitnessCandidate(
        mu,
        capped(smooth, dimension),
        proximable.isEmpty() ? List.of() : capped(proximable, dimension),
        false,
        start,
        new double[dimension]);
  }

  private static List<double[]> capped(List<double[]> rows, int dimension) {
    List<double[]> capped = new ArrayList<>(List.of(new double[dimension + 1]));
    for (double[] row : rows) {
      capped.add(append(Arrays.copyOf(row, dimension), Math.min(0, row[dimension])));
    }
    return capped;
  }

  /** Returns {@code mu x^2 / 2 + slope x} on the half-line x >= 0, from 1, for mu below 1. */
  static WitnessCandidate halfLine(double mu, double slope) {
    double p = slope / (1 - mu);
    return new WitnessCandidate(
        mu,
        List.of(new double[] {p, p * p / 2}),
        List.of(new double[] {-1, 0}),
        true,
        new double[] {1},
        new double[1]);
  }

  Witness witness() {
    return polyhedron
        ? Witness.onPolyhedron(mu, smooth, second, start, minimiser)
        : Witness.withMaximum(mu, smooth, second, start, minimiser);
  }

  /** Returns whether h is an indicator or absent, as projected gradient descent needs. */
  boolean projects() {
    return polyhedron || second.isEmpty();
  }

  /**
   * Adds a coordinate y, in which the start is offset, and adds {@code slope |y|} to h. If that is
   * steep enough the first prox step sets y to 0, and the run goes on as before.
   */
  WitnessCandidate raisedAtStart(double offset, double slope) {
    List<double[]> pieces = second.isEmpty() ? List.of(new double[start.length + 1]) : second;
    List<double[]> both = new ArrayList<>(extend(pieces, slope, 0));
    both.addAll(extend(pieces, -slope, 0));
    return new WitnessCandidate(
        mu, extend(smooth, 0, 0), both, false, append(start, offset), append(minimiser, 0));
  }

  /** Returns the same functions with the start moved a share of the way to the minimiser. */
  WitnessCandidate nearer(double share) {
    double[] moved = new double[start.length];
    Arrays.setAll(moved, k -> start[k] + share * (minimiser[k] - start[k]));
    return new WitnessCandidate(mu, smooth, second, polyhedron, moved, minimiser);
  }

  /**
   * Turns a prox into a projection: onto the epigraph of h / M, with M times the new coordinate
   * added to f. The runs differ by O(1 / M^2), and M is the given multiple of h's steepest slope.
   */
  WitnessCandidate lift(double multiple) {
    int dimension = start.length;
    double steepest = Double.MIN_NORMAL;
    for (double[] row : second) {
      steepest = Math.max(steepest, Math.sqrt(Vectors.dot(row, 0, row, 0, dimension)));
    }
    double m = multiple * steepest;
    // At mu = 1 f has no linear term, so the set moves to where its slope is M.
    double base = mu == 1 ? m : 0;
    double tilt = mu == 1 ? 0 : m / (1 - mu);
    return new WitnessCandidate(
        mu,
        extend(smooth, tilt, tilt * tilt / 2),
        extend(second, -m, m * base),
        true,
        append(start, base + AffinePieces.of(second, dimension).maximum(start) / m),
        append(minimiser, base));
  }

  private List<double[]> extend(List<double[]> rows, double slope, double raise) {
    return rows.stream()
        .map(
            row ->
                append(append(Arrays.copyOf(row, start.length), slope), row[start.length] + raise))
        .toList();
  }

  private static double[] append(double[] vector, double last) {
    double[] longer = Arrays.copyOf(vector, vector.length + 1);
    longer[vector.length] = last;
    return longer;
  }
}
