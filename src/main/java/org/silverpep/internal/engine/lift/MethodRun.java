package org.silverpep.internal.engine.lift;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.engine.lift.OracleCalls.Call;
import org.silverpep.internal.linalg.Axes;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.Coordinates;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;

/** Real vectors and scalars for a problem's unknowns, with the place of each sample. */
final class MethodRun implements Valuation {
  /** The convex functions that a method is run on. */
  interface Functions {
    /** Returns the subgradient s of a function at {@code from - step s}. */
    double[] slope(int family, double[] from, double step);

    /** Returns a function's value. */
    double height(int family, double[] at);
  }

  /** A vector, and the sum of the lengths of its terms, which bounds its rounding. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Image(double[] vector, double size) {}

  final OracleCalls calls;
  final int dimension;
  final double[][] basis;
  final double[] scalars;
  final Image[] places;

  private final double[] lengths;

  MethodRun(OracleCalls calls, double[][] basis, double[] scalars) {
    this.calls = calls;
    this.basis = basis;
    this.scalars = scalars;
    dimension = basis[0].length;
    places = new Image[calls.calls().size()];
    lengths = new double[basis.length];
    Arrays.setAll(lengths, k -> length(basis[k]));
  }

  static double length(double[] vector) {
    return Math.sqrt(Vectors.dot(vector, vector));
  }

  /** Returns a sample's slope, which is zero if it has only a value. */
  double[] slope(Call call) {
    return call.slope() < basis.length ? basis[call.slope()] : new double[dimension];
  }

  /** Finds the places, and leaves the slopes and heights as they are. */
  MethodRun placed(Deadline deadline) {
    for (int s = 0; s < places.length; s++) {
      deadline.check();
      places[s] = image(calls.calls().get(s).at());
    }
    return this;
  }

  /** Replaces the slopes and heights by those of a run from the other basis vectors. */
  MethodRun on(Functions functions, Deadline deadline) {
    for (int s = 0; s < places.length; s++) {
      deadline.check();
      Call call = calls.calls().get(s);
      places[s] = image(call.at(), call.slope());
      if (call.slope() < basis.length) {
        double[] slope = functions.slope(call.family(), places[s].vector, call.step());
        basis[call.slope()] = slope;
        lengths[call.slope()] = length(slope);
        Vectors.add(-call.step(), slope, places[s].vector);
        places[s] = new Image(places[s].vector, places[s].size + call.step() * length(slope));
      }
      scalars[call.height()] = functions.height(call.family(), places[s].vector);
    }
    return this;
  }

  Image image(Coordinates vector) {
    return image(vector, basis.length);
  }

  /** Sums with compensation, so that the rounding does not grow with the number of terms. */
  private Image image(Coordinates vector, int end) {
    double[] sum = new double[dimension];
    double[] lost = new double[dimension];
    double size = 0;
    for (int k = vector.from(); k < Math.min(end, vector.end()); k++) {
      double weight = vector.rounded(k);
      double[] part = basis[k];
      size += Math.abs(weight) * lengths[k];
      for (int c = 0; c < sum.length; c++) {
        double term = weight * part[c];
        double next = sum[c] + term;
        double taken = next - sum[c];
        lost[c] += (sum[c] - (next - taken)) + (term - taken);
        sum[c] = next;
      }
    }
    Vectors.add(1, lost, sum);
    return new Image(sum, size);
  }

  /** Returns orthonormal axes, first those along which the samples lie most. */
  List<double[]> principalAxes(Deadline deadline) {
    Axes axes = new Axes(dimension);
    for (int s = 0; s < places.length; s++) {
      Call call = calls.calls().get(s);
      double[] at = places[s].vector;
      double[] move = new double[dimension];
      Vectors.add(call.step(), slope(call), move);
      // Each sample counts alike, however far the iterates have grown or shrunk.
      double size = Vectors.dot(at, at) + Vectors.dot(move, move);
      deadline.count(4.0 * dimension * dimension);
      axes.add(at, size);
      axes.add(move, size);
    }
    return axes.principal(deadline);
  }

  /** Returns this projected on some axes, with no places. */
  MethodRun along(List<double[]> axes) {
    double[][] projected = new double[basis.length][];
    Arrays.setAll(projected, k -> Axes.project(basis[k], axes));
    return new MethodRun(calls, projected, scalars.clone());
  }

  /**
   * Returns the sum of this and a multiple of another point in further dimensions, with no places.
   */
  MethodRun plus(double share, MethodRun other) {
    double[][] joined = new double[basis.length][];
    for (int k = 0; k < basis.length; k++) {
      joined[k] = Arrays.copyOf(basis[k], dimension + other.dimension);
      Vectors.add(Math.sqrt(share), other.basis[k], 0, joined[k], dimension, other.dimension);
    }
    double[] sums = scalars.clone();
    Vectors.add(share, other.scalars, sums);
    return new MethodRun(calls, joined, sums);
  }

  /** Returns this with its products and scalars multiplied by a factor, and with no places. */
  MethodRun times(double factor) {
    double[][] scaled = new double[basis.length][dimension];
    for (int k = 0; k < basis.length; k++) {
      Vectors.add(Math.sqrt(factor), basis[k], scaled[k]);
    }
    return new MethodRun(calls, scaled, Arrays.stream(scalars).map(z -> factor * z).toArray());
  }

  @Override
  public double[] embed(double[] coordinates) {
    double[] sum = new double[dimension];
    for (int k = 0; k < coordinates.length; k++) {
      if (coordinates[k] != 0) {
        Vectors.add(coordinates[k], basis[k], sum);
      }
    }
    return sum;
  }

  @Override
  public double[] vector(int index) {
    return basis[index];
  }

  @Override
  public double scalar(int index) {
    return scalars[index];
  }
}
