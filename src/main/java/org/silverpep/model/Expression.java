package org.silverpep.model;

import java.util.Arrays;

/** A symbolic number: a linear combination of inner products, function values and a constant. */
public final class Expression {
  record Product(double weight, Point left, Point right) {}

  record Scalar(double weight, int index) {}

  private static final Product[] NO_PRODUCTS = {};
  private static final Scalar[] NO_SCALARS = {};

  final Problem problem;
  final Product[] products;
  final Scalar[] scalars;
  final double constant;

  private Expression(Problem problem, Product[] products, Scalar[] scalars, double constant) {
    this.problem = problem;
    this.products = products;
    this.scalars = scalars;
    this.constant = constant;
  }

  static Expression zero(Problem problem) {
    return new Expression(problem, NO_PRODUCTS, NO_SCALARS, 0);
  }

  static Expression scalar(Problem problem, int index) {
    return new Expression(problem, NO_PRODUCTS, new Scalar[] {new Scalar(1, index)}, 0);
  }

  static Expression product(Point left, Point right) {
    return left.isOrigin() || right.isOrigin()
        ? zero(left.problem)
        : new Expression(left.problem, new Product[] {new Product(1, left, right)}, NO_SCALARS, 0);
  }

  private Expression add(double factor, Expression other) {
    problem.requireOwn(other.problem);
    Product[] allProducts = Arrays.copyOf(products, products.length + other.products.length);
    for (int i = 0; i < other.products.length; i++) {
      Product term = other.products[i];
      allProducts[products.length + i] = new Product(factor * term.weight, term.left, term.right);
    }
    Scalar[] allScalars = Arrays.copyOf(scalars, scalars.length + other.scalars.length);
    int count = scalars.length;
    for (Scalar term : other.scalars) {
      int at = 0;
      while (at < count && allScalars[at].index != term.index) {
        at++;
      }
      double weight = factor * term.weight + (at < count ? allScalars[at].weight : 0);
      count = Math.max(count, at + 1);
      allScalars[at] = weight == 0 ? allScalars[--count] : new Scalar(weight, term.index);
    }
    return new Expression(
        problem, allProducts, Arrays.copyOf(allScalars, count), constant + factor * other.constant);
  }

  /** Returns the sum of the two expressions. */
  public Expression plus(Expression other) {
    return add(1, other);
  }

  /** Returns this expression plus a constant. */
  public Expression plus(double number) {
    return new Expression(problem, products, scalars, constant + Numbers.finite(number));
  }

  /** Returns the difference of the two expressions. */
  public Expression minus(Expression other) {
    return add(-1, other);
  }

  /** Returns a multiple of this expression. */
  public Expression times(double factor) {
    return Numbers.finite(factor) == 0 ? zero(problem) : zero(problem).add(factor, this);
  }

  /** Returns the constraint that this is at most the other. */
  public Constraint atMost(Expression other) {
    return new Constraint(minus(other), false);
  }

  /** Returns the constraint that this is at most a number. */
  public Constraint atMost(double number) {
    return new Constraint(plus(-number), false);
  }

  /** Returns the constraint that this is at least the other. */
  public Constraint atLeast(Expression other) {
    return other.atMost(this);
  }

  /** Returns the constraint that this is at least a number. */
  public Constraint atLeast(double number) {
    return times(-1).atMost(-number);
  }

  /** Returns the constraint that this equals the other. */
  public Constraint equalTo(Expression other) {
    return new Constraint(minus(other), true);
  }

  /** Returns the constraint that this equals a number. */
  public Constraint equalTo(double number) {
    return new Constraint(plus(-number), true);
  }
}
