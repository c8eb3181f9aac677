package org.silverpep.internal.exact.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;

/**
 * Real vectors and numbers for a model's own unknowns. They are set once each, and before anything
 * that holds them is asked for. An unknown that is never set is zero.
 */
public final class ExactPoint {
  final int dimension;
  private final Rational[][] vectors;
  private final Rational[] scalars;
  private final Evaluator<Interval[]> images;

  /** Makes the zero point of a model, in so many dimensions. */
  public ExactPoint(StatedModel model, int dimension) {
    this(model.order(), model.form.scalars(), dimension);
  }

  private ExactPoint(int order, int scalarCount, int dimension) {
    this.dimension = dimension;
    Rational[] zero = new Rational[dimension];
    Arrays.fill(zero, Rational.ZERO);
    vectors = new Rational[order][];
    Arrays.fill(vectors, zero);
    scalars = new Rational[scalarCount];
    Arrays.fill(scalars, Rational.ZERO);
    images =
        new Evaluator<>(
            k -> Arrays.stream(vectors[k]).map(Interval::of).toArray(Interval[]::new), this::sum);
  }

  private Interval[] sum(Vec vector, List<Interval[]> parts) {
    Interval[] sum = new Interval[dimension];
    Arrays.fill(sum, Interval.ZERO);
    for (int p = 0; p < parts.size(); p++) {
      Rational weight = Rational.of(vector.weight(p));
      Interval[] part = parts.get(p);
      for (int c = 0; c < dimension; c++) {
        sum[c] = sum[c].plus(part[c].times(weight));
      }
    }
    return sum;
  }

  /** Sets a basis vector. */
  public void setVector(int index, Rational[] coordinates) {
    vectors[index] = coordinates;
  }

  /** Sets a scalar. */
  public void setScalar(int index, Rational value) {
    scalars[index] = value;
  }

  /** Returns a copy with each vector multiplied by a factor, and each scalar by its square. */
  public ExactPoint times(Rational factor) {
    return map(factor::times, factor.times(factor)::times);
  }

  /** Returns a copy with each coordinate and each scalar replaced. */
  public ExactPoint map(UnaryOperator<Rational> coordinate, UnaryOperator<Rational> scalar) {
    ExactPoint copy = new ExactPoint(vectors.length, scalars.length, dimension);
    for (int k = 0; k < vectors.length; k++) {
      copy.vectors[k] = Arrays.stream(vectors[k]).map(coordinate).toArray(Rational[]::new);
    }
    Arrays.setAll(copy.scalars, j -> scalar.apply(scalars[j]));
    return copy;
  }

  /** Returns a vector's coordinates, which are rounded only if they have thousands of digits. */
  public Rational[] coordinates(Vec vector) {
    return vector.isBasis()
        ? vectors[vector.newest()]
        : Arrays.stream(exactly(vector)).map(Interval::midpoint).toArray(Rational[]::new);
  }

  /** Returns an expression's value, in the same way. */
  public Rational value(ExactExpr expression) {
    return exactly(expression).midpoint();
  }

  /** Returns a scalar. That of the least metric has no value of its own. */
  Rational scalar(int index) {
    return index < scalars.length ? scalars[index] : Rational.ZERO;
  }

  Interval[] exactly(Vec vector) {
    return images.of(vector);
  }

  Interval exactly(ExactExpr expression) {
    Interval sum = Interval.of(expression.constant);
    for (ExactExpr.Product term : expression.products) {
      sum = sum.plus(exactly(term.left(), term.right()).times(term.weight()));
    }
    for (Map.Entry<Integer, Rational> term : expression.scalars.entries().entrySet()) {
      sum = sum.plus(Interval.of(scalar(term.getKey())).times(term.getValue()));
    }
    return sum;
  }

  Interval exactly(Vec left, Vec right) {
    Interval[] a = exactly(left);
    Interval[] b = exactly(right);
    Interval sum = Interval.ZERO;
    for (int c = 0; c < dimension; c++) {
      sum = sum.plus(a[c].times(b[c]));
    }
    return sum;
  }
}
