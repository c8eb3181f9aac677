package org.silverpep.internal.exact.audit;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;

/** A point's vectors and expressions in double-double, each with a bound on its error. */
final class Enclosures {
  /** A vector with fewer correct bits than this is worked out exactly, and rounded again. */
  private static final double TOO_WIDE = 0x1p-80;

  /** A vector that is within a radius of high + low. */
  static final class Image {
    final double[] high;
    final double[] low;
    double radius;

    /** At least the length of high + low. */
    double length;

    /** The greatest length among the vector and the terms that it was made of. */
    double size;

    private Image(int dimension) {
      high = new double[dimension];
      low = new double[dimension];
    }

    private Image measured() {
      double largest = 0;
      for (double entry : high) {
        largest = Math.max(largest, Math.abs(entry));
      }
      double squares = 0;
      for (int c = 0; largest > 0 && c < high.length; c++) {
        squares += high[c] / largest * (high[c] / largest);
      }
      length = largest * Math.sqrt(squares) * Rounding.UPWARD;
      size = Math.max(size, length);
      return this;
    }
  }

  /**
   * A number that is within a radius of high + low. Overflow makes it NaN, which decides nothing.
   */
  static final class Sum {
    private final double[] high = {0};
    private final double[] low = {0};
    private double radius;

    /** Starts again from zero. */
    Sum clear() {
      high[0] = 0;
      low[0] = 0;
      radius = 0;
      return this;
    }

    Sum add(double factor, double factorLow, Sum other) {
      radius += Math.abs(factor) * other.radius + Rounding.ABSOLUTE * other.radius;
      radius += Rounding.addProduct(high, low, 0, factor, factorLow, other.high[0], other.low[0]);
      return this;
    }

    Sum add(DD left, DD right) {
      radius += Rounding.addProduct(high, low, 0, left.hi(), left.lo(), right.hi(), right.lo());
      return this;
    }

    Sum add(Image a, Image b) {
      for (int c = 0; c < a.high.length; c++) {
        radius += Rounding.addProduct(high, low, 0, a.high[c], a.low[c], b.high[c], b.low[c]);
      }
      radius += a.radius * (b.length + b.radius) + b.radius * a.length;
      return this;
    }

    double rounded() {
      return high[0];
    }

    /** Returns a bound on the distance from {@link #rounded} to the number. */
    double error() {
      return (radius + Math.abs(low[0])) * Rounding.UPWARD;
    }
  }

  final ExactPoint point;
  private final Evaluator<Image> images;

  Enclosures(ExactPoint point) {
    this.point = point;
    images = new Evaluator<>(this::basis, this::sum);
  }

  private Image basis(int index) {
    Rational[] coordinates = point.coordinates(Vec.basis(index));
    Image image = new Image(point.dimension);
    for (int c = 0; c < coordinates.length; c++) {
      set(image, c, coordinates[c], Rational.ZERO);
    }
    return image.measured();
  }

  private static void set(Image image, int c, Rational midpoint, Rational radius) {
    DD entry = Rounding.of(midpoint);
    image.high[c] = entry.hi();
    image.low[c] = entry.lo();
    if (!midpoint.isZero() || !radius.isZero()) {
      image.radius +=
          Rounding.RELATIVE * Math.abs(entry.hi()) + Rounding.ABSOLUTE + 2 * radius.rounded();
    }
  }

  private Image sum(Vec vector, List<Image> parts) {
    Image image = new Image(point.dimension);
    for (int p = 0; p < parts.size(); p++) {
      Image part = parts.get(p);
      double weight = vector.weight(p);
      for (int c = 0; part.length != 0 && c < point.dimension; c++) {
        image.radius +=
            Rounding.addProduct(image.high, image.low, c, weight, 0, part.high[c], part.low[c]);
      }
      image.radius += part.radius == 0 ? 0 : Math.abs(weight) * part.radius + Rounding.ABSOLUTE;
      image.size = Math.max(image.size, Math.abs(weight) * part.size);
    }
    image.radius *= Rounding.UPWARD;
    if (!(image.measured().radius <= TOO_WIDE * image.length)) {
      Interval[] exact = point.exactly(vector);
      image.radius = 0;
      for (int c = 0; c < exact.length; c++) {
        set(image, c, exact[c].midpoint(), exact[c].radius());
      }
      image.measured();
    }
    return image;
  }

  Image of(Vec vector) {
    return images.of(vector);
  }

  Sum of(ExactExpr expression) {
    Sum sum = new Sum().add(Rounding.of(expression.constant), DD.ONE);
    Sum product = new Sum();
    for (ExactExpr.Product term : expression.products) {
      DD weight = Rounding.of(term.weight());
      sum.add(weight.hi(), weight.lo(), product.clear().add(of(term.left()), of(term.right())));
    }
    expression
        .scalars
        .entries()
        .forEach((j, weight) -> sum.add(Rounding.of(weight), Rounding.of(point.scalar(j))));
    return sum;
  }

  /** Returns the sum of the magnitudes of an expression's terms, each vector taken as a whole. */
  double terms(ExactExpr expression) {
    double sum = Math.abs(expression.constant.rounded());
    for (ExactExpr.Product term : expression.products) {
      sum += Math.abs(term.weight().rounded()) * of(term.left()).length * of(term.right()).length;
    }
    for (Map.Entry<Integer, Rational> term : expression.scalars.entries().entrySet()) {
      sum += Math.abs(term.getValue().rounded() * point.scalar(term.getKey()).rounded());
    }
    return sum;
  }

  /** Returns how far an expression can move if each vector does by a share of its largest term. */
  double sensitivity(ExactExpr expression, double share) {
    double sum = 0;
    for (ExactExpr.Product term : expression.products) {
      Image a = of(term.left());
      Image b = of(term.right());
      sum +=
          Math.abs(term.weight().rounded())
              * share
              * (a.size * b.length + a.length * b.size + share * a.size * b.size);
    }
    return sum + share * terms(expression);
  }
}
