package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.silverpep.internal.linalg.Vectors;

/**
 * The moves that meet many homogeneous equations, up to rounding.
 *
 * @param equations passes on each equation, over the largest of the terms that went into it
 */
record NullSpace(int unknowns, Consumer<Consumer<double[]>> equations) {
  /** What is left of a move, beside the terms that it meets, after some hundred roundings. */
  private static final double ROUNDING = 1e-13;

  /** A column of the sketch that the others give to this accuracy is tried on the rows. */
  private static final double SUSPECT = 1e-10;

  /** Each equation goes into this many rows of the sketch. */
  private static final int COPIES = 4;

  /** Returns the last unknown of each move, by orthogonalising the columns of a sketch. */
  List<Integer> dependent() {
    double[][] columns = sketch();
    List<Integer> kept = new ArrayList<>();
    List<Integer> suspects = new ArrayList<>();
    double[][] moves = new double[unknowns][unknowns];
    for (int c = 0; c < unknowns; c++) {
      moves[c][c] = 1;
      for (int pass = 0; pass < 2; pass++) {
        for (int earlier : kept) {
          double share =
              Vectors.dot(columns[c], columns[earlier])
                  / Vectors.dot(columns[earlier], columns[earlier]);
          subtract(columns[c], share, columns[earlier]);
          subtract(moves[c], share, moves[earlier]);
        }
      }
      (Vectors.dot(columns[c], columns[c]) <= SUSPECT * SUSPECT ? suspects : kept).add(c);
    }
    if (!suspects.isEmpty()) {
      equations.accept(equation -> suspects.removeIf(c -> !meets(moves[c], equation)));
    }
    return suspects;
  }

  private static void subtract(double[] target, double share, double[] other) {
    Arrays.setAll(target, k -> target[k] - share * other[k]);
  }

  private static boolean meets(double[] move, double[] equation) {
    double size =
        IntStream.range(0, move.length).mapToDouble(c -> Math.abs(move[c] * equation[c])).sum();
    return Math.abs(Vectors.dot(move, equation)) <= ROUNDING * Math.max(1, size);
  }

  private double[][] sketch() {
    int rows = COPIES * (unknowns + 1);
    double[][] columns = new double[unknowns][rows];
    SplittableRandom random = new SplittableRandom(0);
    equations.accept(
        equation -> {
          for (int copy = 0; copy < COPIES; copy++) {
            int row = random.nextInt(rows);
            double weight = random.nextDouble(-1, 1);
            for (int c = 0; c < unknowns; c++) {
              columns[c][row] += weight * equation[c];
            }
          }
        });
    return columns;
  }
}
