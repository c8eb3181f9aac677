package org.silverpep.model;

import org.silverpep.internal.form.Expr;

/** A symbolic number: a linear combination of inner products, function values and a constant. */
public final class Expression {
  final Problem problem;
  final Expr sum;

  Expression(Problem problem, Expr sum) {
    this.problem = problem;
    this.sum = sum;
  }

  static Expression zero(Problem problem) {
    return new Expression(problem, Expr.ZERO);
  }

  private Expression add(double factor, Expression other) {
    problem.requireOwn(other.problem);
    return new Expression(problem, sum.plus(factor, other.sum));
  }

  /** Returns the sum of the two expressions. */
  public Expression plus(Expression other) {
    return add(1, other);
  }

  /** Returns this expression plus a constant. */
  public Expression plus(double number) {
    return new Expression(problem, sum.plus(Numbers.finite(number)));
  }

  /** Returns the difference of the two expressions. */
  public Expression minus(Expression other) {
    return add(-1, other);
  }

  /** Returns a multiple of this expression. */
  public Expression times(double factor) {
    return new Expression(problem, sum.times(Numbers.finite(factor)));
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
