package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Coordinates;
import org.silverpep.internal.presolve.Line;
import org.silverpep.internal.presolve.Piece;
import org.silverpep.internal.presolve.Shifted;

/**
 * Finds the moves that change no row, such as adding one vector to all the points, or one number to
 * all the values.
 *
 * <p>In rows that were multiplied out such a move cancels only up to PEPit's rounding, and taken
 * far enough that rounding makes any problem unbounded. So for each move, one unknown is set to
 * zero.
 */
final class Symmetries {
  private final Shifted problem;
  private final List<Line> lines = new ArrayList<>();
  private final List<Coordinates> fixed = new ArrayList<>();

  /**
   * The basis vectors of the shifted problem that may move, and those of the form that they are.
   */
  private final Map<Integer, Integer> vectors = new LinkedHashMap<>();

  private final Map<Integer, Integer> scalars = new LinkedHashMap<>();
  private final int[] movable;

  /** What the shift has dropped. It measures from these, so they must stay where it put them. */
  private final Idle dropped = new Idle();

  /** Some of a form's unknowns. */
  record Idle(BitSet vectors, BitSet scalars) {
    Idle() {
      this(new BitSet(), new BitSet());
    }
  }

  private Symmetries(Shifted problem, PepitProblem posed) {
    this.problem = problem;
    problem.form().rows().forEach(row -> lines.add(problem.line(row.excess())));
    problem.form().metrics().forEach(metric -> lines.add(problem.line(metric)));
    for (Family family : problem.form().families()) {
      for (Piece piece : problem.pieces(family.name())) {
        lines.add(piece.height());
        fixed.addAll(List.of(piece.slope(), piece.at()));
      }
    }
    // The newest come first, so that the oldest, such as a minimiser, are set to zero.
    for (int k = posed.vectors() - 1; k >= 0; k--) {
      Coordinates image = problem.coordinates(Vec.basis(k));
      if (image.isZero()) {
        dropped.vectors.set(k);
      } else if (image.end() == image.from() + 1
          && problem.vectorSources().get(image.from()).family().isEmpty()) {
        vectors.put(image.from(), k);
      }
    }
    movable = vectors.keySet().stream().mapToInt(k -> k).toArray();
    BitSet values = new BitSet();
    posed.functions().stream()
        .flatMap(function -> function.samples().stream())
        .forEach(
            sample ->
                sample
                    .value()
                    .keys()
                    .filter(ExpandedSum::isUnknown)
                    .forEach(j -> values.set((int) j)));
    for (int j = values.length() - 1; j >= 0; j = values.previousSetBit(j - 1)) {
      Line image = problem.line(Expr.scalar(j));
      if (image.terms().isEmpty() && image.scalars().isEmpty()) {
        dropped.scalars.set(j);
      } else if (image.terms().isEmpty() && image.scalars().size() == 1) {
        int place = image.scalars().keySet().iterator().next();
        if (problem.scalarSources().get(place).family().isEmpty()) {
          scalars.put(place, j);
        }
      }
    }
  }

  /** Returns vectors and function values of a form that can all be set to zero, or else none. */
  static Idle idle(Shifted problem, PepitProblem posed) {
    Symmetries all = new Symmetries(problem, posed);
    Idle idle =
        new Idle(
            dependent(all.vectors, all::forEachEquation),
            dependent(all.scalars, all::forEachScalarEquation));
    if (!idle.vectors.isEmpty()) {
      idle.vectors.or(all.dropped.vectors);
    }
    if (!idle.scalars.isEmpty()) {
      idle.scalars.or(all.dropped.scalars);
    }
    return idle;
  }

  private static BitSet dependent(
      Map<Integer, Integer> unknowns, Consumer<Consumer<double[]>> equations) {
    List<Integer> numbers = List.copyOf(unknowns.values());
    BitSet found = new BitSet();
    new NullSpace(numbers.size(), equations).dependent().forEach(c -> found.set(numbers.get(c)));
    return found;
  }

  private void forEachScalarEquation(Consumer<double[]> sink) {
    for (Line line : lines) {
      double[] equation =
          scalars.keySet().stream()
              .mapToDouble(j -> line.scalars().getOrDefault(j, DD.ZERO).hi())
              .toArray();
      emit(equation, Arrays.stream(equation).map(Math::abs).max().orElse(0), sink);
    }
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
