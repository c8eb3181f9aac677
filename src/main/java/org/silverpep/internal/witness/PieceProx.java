package org.silverpep.internal.witness;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;

/**
 * The prox of a maximum of affine pieces, or the projection onto their polyhedron: the point {@code
 * z - step * sum of weight * slope}, for weights on a simplex or merely non-negative.
 *
 * <p>It is the dual active-set method of Goldfarb and Idnani, on the slopes and not their products.
 * A general QP solver does not serve: worst-case functions have nearly equal slopes, where an error
 * d in the QP moves a gradient by sqrt(d).
 */
public final class PieceProx {
  private final AffinePieces pieces;
  private final boolean simplex;
  private final double[] z;
  private final double step;
  private final double[] weights;

  /** The pieces that tie at the point. On a simplex, the others are measured from the first. */
  private final List<Integer> active = new ArrayList<>();

  /** The QR factors of the active slopes, less the first on a simplex. */
  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> triangle = new ArrayList<>();

  private PieceProx(AffinePieces pieces, boolean simplex, double[] z, double step) {
    this.pieces = pieces;
    this.simplex = simplex;
    this.z = z;
    this.step = step;
    weights = new double[pieces.count()];
  }

  /** Returns the subgradient s of the maximum at its prox point {@code z - step * s}. */
  public static double[] subgradient(AffinePieces pieces, double[] z, double step) {
    return new PieceProx(pieces, true, z, step).solve();
  }

  /** Returns z less its projection onto the set where no piece is positive. */
  public static double[] normal(AffinePieces pieces, double[] z) {
    return new PieceProx(pieces, false, z, 1).solve();
  }

  private double[] solve() {
    if (simplex) {
      startAtBestPiece();
    }
    int entering = mostViolated();

    // Rounding alone can keep a tie looking violated, so the pivots are counted.
    for (int pivots = 0; entering >= 0 && pivots < 50 + 10 * weights.length; pivots++) {
      enter(entering);
      entering = mostViolated();
    }
    return slope(weights);
  }

  private void startAtBestPiece() {
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < weights.length; j++) {
      double[] slope = pieces.slopes()[j];
      double value = pieces.value(j, z) - step * Vectors.dot(slope, slope) / 2;
      if (value > highest) {
        highest = value;
        best = j;
      }
    }
    weights[best] = 1;
    active.add(best);
  }

  private double[] slope(double[] combination) {
    double[] sum = new double[z.length];
    for (int j = 0; j < combination.length; j++) {
      if (combination[j] != 0) {
        Vectors.add(combination[j], pieces.slopes()[j], sum);
      }
    }
    return sum;
  }

  private double[] point(double[] combination) {
    double[] y = z.clone();
    Vectors.add(-step, slope(combination), y);
    return y;
  }

  private double level(double[] y) {
    return simplex ? pieces.value(active.get(0), y) : 0;
  }

  private int mostViolated() {
    double[] y = point(weights);
    double level = level(y);
    double noise = simplex ? pieces.rounding(active.get(0), y) : 0;
    int worst = -1;
    double largest = 0;
    for (int j = 0; j < weights.length; j++) {
      double excess = pieces.value(j, y) - level;
      if (excess > largest && weights[j] == 0 && excess > noise + pieces.rounding(j, y)) {
        largest = excess;
        worst = j;
      }
    }
    return worst;
  }

  /** Raises a piece's weight until it ties with the active ones, dropping those that reach 0. */
  private void enter(int entering) {
    while (true) {
      if (simplex && active.isEmpty()) {
        active.add(entering);
        return;
      }
      double[] y = point(weights);
      double excess = Math.max(0, pieces.value(entering, y) - level(y));
      double[] rest = difference(entering);
      double[] column = orthogonalise(rest);
      double length = column[basis.size()];
      double[] rates = rates(column);
      double amount = length > 0 ? excess / (step * length * length) : Double.POSITIVE_INFINITY;
      int leaving = -1;
      for (int k = 0; k < rates.length; k++) {
        if (rates[k] > 0 && weights[active.get(k)] < amount * rates[k]) {
          amount = weights[active.get(k)] / rates[k];
          leaving = k;
        }
      }
      if (!Double.isFinite(amount)) {
        return; // The polyhedron is empty, or the numbers have overflowed.
      }
      weights[entering] += amount;
      for (int k = 0; k < rates.length; k++) {
        int j = active.get(k);
        weights[j] = k == leaving ? 0 : Math.max(Double.MIN_NORMAL, weights[j] - amount * rates[k]);
      }
      if (leaving < 0) {
        active.add(entering);
        weights[entering] = Math.max(Double.MIN_NORMAL, weights[entering]);
        append(rest, column);
        return;
      }
      active.remove(leaving);
      refactorFrom(simplex ? Math.max(0, leaving - 1) : leaving);
    }
  }

  /** Returns how fast each active weight falls as the entering one rises with the ties kept. */
  private double[] rates(double[] column) {
    int offset = simplex ? 1 : 0;
    double[] rates = new double[active.size()];
    double[] remaining = column.clone();
    double sum = 0;
    for (int k = basis.size() - 1; k >= 0; k--) {
      double rate = remaining[k] / triangle.get(k)[k];
      Vectors.add(-rate, triangle.get(k), remaining);
      rates[k + offset] = rate;
      sum += rate;
    }
    if (simplex) {
      rates[0] = 1 - sum;
    }
    return rates;
  }

  private double[] difference(int j) {
    double[] difference = pieces.slopes()[j].clone();
    if (simplex) {
      Vectors.add(-1, pieces.slopes()[active.get(0)], difference);
    }
    return difference;
  }

  /** Leaves a vector's part outside the basis, and returns its coefficients and then its length. */
  private double[] orthogonalise(double[] vector) {
    double[] column = new double[basis.size() + 1];
    double before = Vectors.dot(vector, vector);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < basis.size(); k++) {
        double along = Vectors.dot(basis.get(k), vector);
        Vectors.add(-along, basis.get(k), vector);
        column[k] += along;
      }
    }
    double after = Vectors.dot(vector, vector);
    column[basis.size()] = after > 1e-28 * before ? Math.sqrt(after) : 0;
    return column;
  }

  private void append(double[] rest, double[] column) {
    double[] unit = new double[rest.length];
    Vectors.add(1 / column[basis.size()], rest, unit);
    basis.add(unit);
    triangle.add(column);
  }

  private void refactorFrom(int first) {
    basis.subList(Math.min(first, basis.size()), basis.size()).clear();
    triangle.subList(basis.size(), triangle.size()).clear();
    for (int k = basis.size() + (simplex ? 1 : 0); k < active.size(); k++) {
      double[] rest = difference(active.get(k));
      append(rest, orthogonalise(rest));
    }
  }
}
