package org.silverpep.internal.search.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.silverpep.analysis.Method;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.StepMatrix;

/**
 * Methods whose steps combine all earlier gradients and subgradients. In the symbols of {@link
 * StepMatrix}, the numbers are S's diagonal and then the rest of S, B, G - S and A - B, row by row.
 * The last entries of G and A follow from the rows' sums. With no h, only S and B count.
 */
final class FullMemory extends MethodsWithMemory {
  /**
   * With no h and one measured point, the iterates can be taken to be the points of the gradients.
   * So they are for the best iterate, as in the papers.
   */
  FullMemory(SearchOptions plan) {
    super(
        plan,
        plan.setting.method() != Method.GD
            || plan.anytime != null
            || plan.iterate == Iterate.AVERAGE);
  }

  @Override
  public Schedule method(double[] point) {
    PrimitiveIterator.OfDouble numbers = Arrays.stream(point, n, point.length).iterator();
    double[][] s = triangle(1);
    double[][] b = triangle(0);
    for (int t = 0; t < n; t++) {
      s[t][t] = point[t];
    }
    for (double[][] table : looksAhead ? List.of(s, b) : List.<double[][]>of(s)) {
      for (int t = 0; t < n; t++) {
        for (int j = 0; j < t; j++) {
          table[t][j] = numbers.nextDouble();
        }
      }
    }
    if (!composite) {
      return named(looksAhead ? StepMatrix.proximal(s, b) : StepMatrix.of(s));
    }
    double[][] g = parted(s, numbers);
    return named(StepMatrix.proximal(g, s, parted(b, numbers), b));
  }

  /** Returns the rows with weight moved from each one's last entry to its others. */
  private static double[][] parted(double[][] rows, PrimitiveIterator.OfDouble numbers) {
    double[][] parted = new double[rows.length][];
    for (int t = 0; t < rows.length; t++) {
      parted[t] = rows[t].clone();
      for (int j = 0; j < rows[t].length - 1; j++) {
        double moved = numbers.nextDouble();
        parted[t][j] += moved;
        parted[t][rows[t].length - 1] -= moved;
      }
    }
    return parted;
  }

  @Override
  double[] nearest(StepMatrix matrix) {
    double[][] s = composite ? matrix.subgradients() : matrix.gradients();
    double[][] b = composite ? matrix.lookaheadSubgradients() : matrix.lookaheadGradients();
    for (int t = 1; t < n && !looksAhead; t++) {
      for (int j = 0; j < t; j++) {
        // The iterate moves to the point of the gradient, and the next step makes up for it.
        s[t - 1][j] += b[t][j];
        s[t][j] -= b[t][j];
      }
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int t = 0; t < n; t++) {
      numbers.add(s[t][t] > 0 ? s[t][t] : 1);
    }
    for (double[][] table : looksAhead ? List.of(s, b) : List.<double[][]>of(s)) {
      for (int t = 0; t < n; t++) {
        Arrays.stream(table[t], 0, t).forEach(numbers);
      }
    }
    if (composite) {
      addDifferences(matrix.gradients(), s, numbers);
      addDifferences(matrix.lookaheadGradients(), b, numbers);
    }
    return numbers.build().toArray();
  }

  private static void addDifferences(double[][] plus, double[][] minus, DoubleConsumer numbers) {
    for (int t = 0; t < plus.length; t++) {
      for (int j = 0; j < plus[t].length - 1; j++) {
        numbers.accept(plus[t][j] - minus[t][j]);
      }
    }
  }
}
