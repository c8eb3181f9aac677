package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Vec;

/** A sum of inner products, scalars and a constant, with exact weights. */
public final class ExactExpr {
  /** The term {@code weight <left, right>}. */
  record Product(Rational weight, Vec left, Vec right) {}

  final List<Product> products = new ArrayList<>();
  final Sparse scalars = new Sparse();
  Rational constant = Rational.ZERO;

  /** Makes the number 0. */
  ExactExpr() {}

  /** Returns an expression, with each double taken for the binary fraction that it is. */
  public static ExactExpr of(Expr expression) {
    return new ExactExpr().add(Rational.ONE, expression);
  }

  /** Returns the weights of the scalars. */
  public Sparse scalars() {
    return scalars;
  }

  ExactExpr withoutConstant() {
    ExactExpr varying = new ExactExpr().add(Rational.ONE, this);
    varying.constant = Rational.ZERO;
    return varying;
  }

  ExactExpr add(Rational weight, Vec left, Vec right) {
    if (!weight.isZero() && !left.isZero() && !right.isZero()) {
      products.add(new Product(weight, left, right));
    }
    return this;
  }

  ExactExpr add(Rational factor, Expr other) {
    for (Expr.Product term : other.products()) {
      add(factor.times(Rational.of(term.weight())), term.left(), term.right());
    }
    for (Expr.Scalar term : other.scalars()) {
      scalars.add(term.index(), factor.times(Rational.of(term.weight())));
    }
    constant = constant.plus(factor.times(Rational.of(other.constant())));
    return this;
  }

  ExactExpr add(Rational factor, ExactExpr other) {
    if (!factor.isZero()) {
      for (Product term : other.products) {
        products.add(new Product(factor.times(term.weight), term.left, term.right));
      }
      scalars.add(factor, other.scalars);
      constant = constant.plus(factor.times(other.constant));
    }
    return this;
  }
}
