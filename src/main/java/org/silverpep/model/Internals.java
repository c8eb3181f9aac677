package org.silverpep.model;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.internal.sdp.Program;
import org.silverpep.internal.sdp.Scale;

/**
 * Internal: what the schedule analysis needs beyond the builder's API. It may change at any time.
 *
 * @hidden
 */
public final class Internals {
  /** The number of the minimiser among a function's samples. */
  public static final int STAR = Sample.STAR;

  /**
   * The name of a row: a family of conditions and up to two samples.
   *
   * @hidden
   */
  public record Row(String family, int i, int j) {
    static final int NONE = -2;

    /** Returns the name of one of the problem's own constraints. */
    public static Row named(String name) {
      return new Row(name, NONE, NONE);
    }

    @Override
    public String toString() {
      return i == NONE ? family : family + "(" + label(i) + (j == NONE ? "" : "," + label(j)) + ")";
    }

    private static String label(int sample) {
      return sample == STAR ? "*" : Integer.toString(sample);
    }
  }

  /**
   * A program and the names of its rows.
   *
   * @hidden
   */
  public record Compiled(Program program, List<Row> rows) {}

  /**
   * Chooses among the inequalities between pairs of samples.
   *
   * @hidden
   */
  public interface Selection {
    /** Keeps every inequality. */
    Selection ALL = (function, i, j) -> true;

    /** Returns whether to keep the inequality (i, j) of a function. */
    boolean keeps(String function, int i, int j);
  }

  /**
   * Guesses the size of an unknown.
   *
   * @hidden
   */
  public interface Guess {
    /** Returns the size at a sample of a function, whose name is empty for a start point. */
    double at(String function, int sample);
  }

  private Internals() {}

  /**
   * Declares, before any sample, that a convex function has infimum 0. If that is attained, it is
   * at the origin. Its samples are numbered from the given number.
   */
  public static void shift(Function function, boolean attained, int firstNumber) {
    Oracle oracle = function.last();
    oracle.shifted = true;
    oracle.nextNumber = firstNumber;
    if (attained) {
      Point origin = oracle.problem.origin();
      Expression zero = Expression.zero(oracle.problem);
      oracle.samples.add(
          new Sample(STAR, origin, origin, zero, new Sample.Piece(origin, origin, zero)));
    }
  }

  /** Returns an unknown that is at least a shifted convex function's value, with no subgradient. */
  public static Expression valueBound(Function function, Point x) {
    Oracle oracle = function.last();
    int number = oracle.nextNumber++;
    Expression bound = oracle.unknownValue(number, Extent.UNIT);
    oracle.samples.add(
        new Sample(number, x, oracle.problem.origin(), bound, new Sample.Piece(x, null, bound)));
    return bound;
  }

  /** Returns a new non-negative unknown. */
  public static Expression nonNegative(Problem problem) {
    return problem.unknownScalar(Unknown.own(Extent.UNIT), false);
  }

  /** Returns the slope p of a convex function at a point where it has been sampled. */
  public static Point slope(Function function, Point x) {
    return CurvatureClass.slope(function.last().at(x).piece());
  }

  /** Compiles a problem with the selected inequalities. */
  public static Compiled compile(Expression objective, Selection selection) {
    return new Compilation(objective.problem, selection, excess -> excess)
        .maximise(objective, false);
  }

  /** Returns the solver's start, from guesses at the basis vectors' lengths and at the scalars. */
  public static Scale scale(Problem problem, Guess lengths, Guess values, boolean tentative) {
    return new Scale(sizes(problem.basis, lengths), sizes(problem.scalars, values), tentative);
  }

  private static double[] sizes(List<Unknown> unknowns, Guess guess) {
    double[] sizes = new double[unknowns.size()];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = guess.at(unknowns.get(k).function(), unknowns.get(k).sample());
    }
    return sizes;
  }

  /**
   * A sample of a convex function in a solution: {@code height + <slope, . - at>}.
   *
   * @hidden
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Minorant(int sample, double[] slope, double[] at, double height) {}

  /** Returns a shifted function's minorants in a solution, all but the minimiser's. */
  public static List<Minorant> minorants(Function function, Primal solution) {
    List<Minorant> minorants = new ArrayList<>();
    for (Sample sample : function.last().samples) {
      Sample.Piece piece = sample.piece();
      if (sample.number != STAR && piece.slope() != null) {
        minorants.add(
            new Minorant(
                sample.number,
                evaluate(piece.slope(), solution),
                evaluate(piece.at(), solution),
                evaluate(piece.height(), solution)));
      }
    }
    return minorants;
  }

  /** Returns an expression's value in a solution. */
  public static double evaluate(Expression expression, Primal solution) {
    double value = expression.constant;
    for (Expression.Product product : expression.products) {
      value +=
          product.weight()
              * Vectors.dot(
                  evaluate(product.left(), solution), evaluate(product.right(), solution));
    }
    for (Expression.Scalar scalar : expression.scalars) {
      value += scalar.weight() * solution.scalar(scalar.index());
    }
    return value;
  }

  /** Returns a point's coordinates in a solution. */
  public static double[] evaluate(Point point, Primal solution) {
    return solution.embed(point.coordinates());
  }
}
