package org.silverpep.internal.exact.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.silverpep.internal.run.Deadline;

/**
 * A sum of inner products of vectors, of scalars and of a constant. Vectors are told apart by
 * identity, and multiplied out only at the end: n^2 rows share n of them.
 */
public final class ExactSum {
  /** The weight of each product, by its left and its right vector. */
  private final Map<Sparse, Map<Sparse, Rational>> products = new LinkedHashMap<>();

  private final Sparse scalars = new Sparse();
  private Rational constant = Rational.ZERO;

  /** Makes the number 0. */
  public ExactSum() {}

  /** Adds {@code weight <left, right>}. The vectors must not change afterwards. */
  public ExactSum add(Rational weight, Sparse left, Sparse right) {
    if (!weight.isZero() && !left.isZero() && !right.isZero()) {
      products
          .computeIfAbsent(left, unused -> new LinkedHashMap<>())
          .merge(right, weight, Rational::plus);
    }
    return this;
  }

  /** Adds a multiple of a scalar. */
  public ExactSum add(Rational weight, int scalar) {
    scalars.add(scalar, weight);
    return this;
  }

  /** Adds a constant. */
  public ExactSum add(Rational number) {
    constant = constant.plus(number);
    return this;
  }

  /** Adds a multiple of another sum. */
  public ExactSum add(Rational factor, ExactSum other) {
    other.products.forEach(
        (left, rights) -> rights.forEach((right, w) -> add(factor.times(w), left, right)));
    scalars.add(factor, other.scalars);
    return add(factor.times(other.constant));
  }

  /** Returns the weights of the scalars. */
  public Sparse scalars() {
    return scalars;
  }

  public Rational constant() {
    return constant;
  }

  /** Returns whether this is written as a sum of squares with positive weights, and no more. */
  public boolean isSquares() {
    for (Map.Entry<Sparse, Map<Sparse, Rational>> group : products.entrySet()) {
      Rational weight = group.getValue().get(group.getKey());
      if (group.getValue().size() != 1 || weight == null || weight.signum() <= 0) {
        return false;
      }
    }
    return scalars.isZero() && constant.isZero();
  }

  /** Returns the vectors whose squares this holds. */
  public List<Sparse> squared() {
    return products.entrySet().stream()
        .filter(group -> group.getValue().containsKey(group.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns this with each vector replaced. */
  public ExactSum mapped(UnaryOperator<Sparse> image) {
    ExactSum mapped = new ExactSum().add(constant);
    mapped.scalars.add(Rational.ONE, scalars);
    products.forEach(
        (left, rights) ->
            rights.forEach((right, w) -> mapped.add(w, image.apply(left), image.apply(right))));
    return mapped;
  }

  /** Returns the symmetric matrix of the products, by rows. */
  public List<Sparse> matrix(int order, Deadline stop) {
    List<Sparse> half = Stream.generate(Sparse::new).limit(order).toList();
    products.forEach(
        (left, rights) -> {
          stop.check();
          Sparse partner = new Sparse();
          rights.forEach((right, weight) -> partner.add(weight.times(Rational.HALF), right));
          left.entries().forEach((k, weight) -> half.get(k).add(weight, partner));
        });
    List<Sparse> rows = Stream.generate(Sparse::new).limit(order).toList();
    for (int a = 0; a < order; a++) {
      stop.check();
      for (Map.Entry<Integer, Rational> entry : half.get(a).entries().entrySet()) {
        rows.get(a).add(entry.getKey(), entry.getValue());
        rows.get(entry.getKey()).add(a, entry.getValue());
      }
    }
    return rows;
  }

  /** Adds the sizes of the terms that a multiple of this puts on the diagonal of a matrix. */
  public void addSizes(double factor, double[] sizes) {
    products.forEach(
        (left, rights) ->
            rights.forEach(
                (right, weight) ->
                    left.entries()
                        .forEach(
                            (k, entry) ->
                                sizes[k] +=
                                    Math.abs(
                                        factor
                                            * weight.rounded()
                                            * entry.rounded()
                                            * right.get(k).rounded()))));
  }

  /** Returns twice the {@link #matrix} times a vector, given each vector's product with it. */
  public Sparse along(Function<Sparse, Rational> product) {
    Sparse image = new Sparse();
    products.forEach(
        (left, rights) ->
            rights.forEach(
                (right, weight) -> {
                  image.add(weight.times(product.apply(right)), left);
                  image.add(weight.times(product.apply(left)), right);
                }));
    return image;
  }
}
