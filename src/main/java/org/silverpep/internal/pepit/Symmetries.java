package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.Coordinates;
import org.silverpep.internal.presolve.Line;
import org.silverpep.internal.presolve.Piece;
import org.silverpep.internal.presolve.Shifted;

/**
 * Finds the moves that change no row, such as adding one vector to all the points.
 *
 * <p>In rows that were multiplied out such a move cancels only up to PEPit's rounding, and taken
 * far enough that rounding makes any problem unbounded. So for each move, one vector is set to
 * zero.
 */
final class Symmetries {
  /** What is left of a move, beside the terms that it meets, after some hundred roundings. */
  private static final double ROUNDING = 1e-13;

  /** A column of the sketch that the others give to this accuracy is tried on the rows. */
  private static final double SUSPECT = 1e-10;

  /** Each equation goes into this many rows of the sketch. */
  private static final int COPIES = 4;

  private final Shifted problem;
  private final List<Line> lines = new ArrayList<>();
  private final List<Coordinates> fixed = new ArrayList<>();

  /** The basis vectors of the shifted problem that may move, the newest first. */
  private final int[] movable;

  private Symmetries(Shifted problem, int[] movable) {
    this.problem = problem;
    this.movable = movable;
    problem.form().rows().forEach(row -> lines.add(problem.line(row.excess())));
    problem.form().metrics().forEach(metric -> lines.add(problem.line(metric)));
    for (Family family : problem.form().families()) {
      for (Piece piece : problem.pieces(family.name())) {
        lines.add(piece.height());
        fixed.addAll(List.of(piece.slope(), piece.at()));
      }
    }
  }

  /** Returns those of the first vectors of a form that can be set to zero together. */
  static BitSet idle(Shifted problem, int count) {
    BitSet dropped = new BitSet();
    List<Integer> candidates = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int k = count - 1; k >= 0; k--) {
      Coordinates image = problem.coordinates(Vec.basis(k));
      if (image.isZero()) {
        dropped.set(k);
      } else if (image.end() == image.from() + 1
          && problem.vectorSources().get(image.from()).family().isEmpty()
          && !places.contains(image.from())) {
        candidates.add(k);
        places.add(image.from());
      }
    }
    BitSet idle = new BitSet();
    new Symmetries(problem, places.stream().mapToInt(k -> k).toArray())
        .dependent()
        .forEach(c -> idle.set(candidates.get(c)));
    if (!idle.isEmpty()) {
      idle.or(dropped); // The shift measures from those, so they must stay where it put them.
    }
    return idle;
  }

  /** Orthogonalises the columns of a sketch of the equations, and returns those that vanish. */
  private List<Integer> dependent() {
    double[][] columns = sketch();
    List<Integer> kept = new ArrayList<>();
    List<Integer> suspects = new ArrayList<>();
    double[][] moves = new double[movable.length][movable.length];
    for (int c = 0; c < movable.length; c++) {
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
      forEachEquation(equation -> suspects.removeIf(c -> !meets(moves[c], equation)));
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
    int rows = COPIES * (movable.length + 1);
    double[][] columns = new double[movable.length][rows];
    SplittableRandom random = new SplittableRandom(0);
    forEachEquation(
        equation -> {
          for (int copy = 0; copy < COPIES; copy++) {
            int row = random.nextInt(rows);
            double weight = random.nextDouble(-1, 1);
            for (int c = 0; c < movable.length; c++) {
              columns[c][row] += weight * equation[c];
            }
          }
        });
    return columns;
  }

  /** Passes on what a move must be orthogonal to, each over the largest of its terms. */
  private void forEachEquation(Consumer<double[]> sink) {
    for (Coordinates vector : fixed) {
      double[] equation = new double[movable.length];
      emit(equation, add(equation, 1, vector, largest(vector)), sink);
    }
    for (Line line : lines) {
      double[][] matrix = new double[problem.order()][];
      double[] sizes = new double[problem.order()];
      for (Line.Term term : line.terms()) {
        Coordinates right = term.right();
        addProduct(matrix, sizes, term.weight().hi(), term.left(), right);
        addProduct(matrix, sizes, term.weight().hi(), right, term.left());
      }
      for (int k = 0; k < sizes.length; k++) {
        emit(matrix[k], sizes[k], sink);
      }
    }
  }

  private void addProduct(
      double[][] matrix, double[] sizes, double weight, Coordinates left, Coordinates right) {
    double largest = largest(right);
    for (int k = left.from(); k < left.end(); k++) {
      if (left.rounded(k) != 0) {
        matrix[k] = sizes[k] == 0 ? new double[movable.length] : matrix[k];
        sizes[k] = Math.max(sizes[k], add(matrix[k], weight * left.rounded(k), right, largest));
      }
    }
  }

  /** Adds a multiple of a vector's movable coefficients, and returns the size of the addend. */
  private double add(double[] equation, double factor, Coordinates vector, double largest) {
    for (int c = 0; c < movable.length; c++) {
      equation[c] += factor * vector.rounded(movable[c]);
    }
    return Math.abs(factor) * largest;
  }

  private static double largest(Coordinates vector) {
    return Arrays.stream(vector.rounded()).map(Math::abs).max().orElse(0);
  }

  private static void emit(double[] equation, double size, Consumer<double[]> sink) {
    if (size > 0) {
      sink.accept(Arrays.stream(equation).map(weight -> weight / size).toArray());
    }
  }
}
