package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/**
 * A sum of inner products, scalars and a constant. Like terms stay apart, so that those which
 * cancel do so exactly.
 */
public record Expr(List<Product> products, List<Scalar> scalars, double constant) {
  /** The number 0. */
  public static final Expr ZERO = new Expr(List.of(), List.of(), 0);

  /** Sums of two longer expressions are collected, or a recurrence could double them each step. */
  private static final int LONG = 32;

  /** The term {@code weight <left, right>}. */
  public record Product(double weight, Vec left, Vec right) {}

  /** A multiple of an unknown number. */
  public record Scalar(double weight, int index) {}

  /** Returns an unknown number. */
  public static Expr scalar(int index) {
    return new Expr(List.of(), List.of(new Scalar(1, index)), 0);
  }

  /** Returns an inner product. */
  public static Expr product(Vec left, Vec right) {
    return left.isZero() || right.isZero()
        ? ZERO
        : new Expr(List.of(new Product(1, left, right)), List.of(), 0);
  }

  /** Returns this plus a constant. */
  public Expr plus(double number) {
    return new Expr(products, scalars, constant + number);
  }

  /** Returns this plus a multiple of another expression. */
  public Expr plus(double factor, Expr other) {
    if (factor == 0) {
      return this;
    }
    List<Product> allProducts = new ArrayList<>(products);
    for (Product term : other.products) {
      allProducts.add(new Product(factor * term.weight, term.left, term.right));
    }
    List<Scalar> allScalars = new ArrayList<>(scalars);
    for (Scalar term : other.scalars) {
      allScalars.add(new Scalar(factor * term.weight, term.index));
    }
    Expr sum = new Expr(allProducts, allScalars, constant + factor * other.constant);
    return Math.min(size(), other.size()) > LONG ? sum.collected() : sum;
  }

  /** Returns a multiple of this expression. */
  public Expr times(double factor) {
    return ZERO.plus(factor, this);
  }

  /** Returns the index of the scalar that this is, or -1 if it is anything else. */
  public int soleScalar() {
    return size() == 1 && constant == 0 && products.isEmpty() && scalars.get(0).weight == 1
        ? scalars.get(0).index
        : -1;
  }

  private int size() {
    return products.size() + scalars.size();
  }

  /** Leaves at most two of each term: its weight as a double, and what that rounds off. */
  private Expr collected() {
    Map<List<Vec>, DD> pairs = new LinkedHashMap<>();
    products.forEach(
        term -> pairs.merge(List.of(term.left, term.right), DD.of(term.weight), DD::add));
    Map<Integer, DD> numbers = new LinkedHashMap<>();
    scalars.forEach(term -> numbers.merge(term.index, DD.of(term.weight), DD::add));
    List<Product> fewProducts = new ArrayList<>();
    pairs.forEach(
        (pair, weight) ->
            halves(weight).forEach(w -> fewProducts.add(new Product(w, pair.get(0), pair.get(1)))));
    List<Scalar> fewScalars = new ArrayList<>();
    numbers.forEach(
        (index, weight) -> halves(weight).forEach(w -> fewScalars.add(new Scalar(w, index))));
    return new Expr(fewProducts, fewScalars, constant);
  }

  private static DoubleStream halves(DD weight) {
    return DoubleStream.of(weight.hi(), weight.lo()).filter(half -> half != 0);
  }
}
