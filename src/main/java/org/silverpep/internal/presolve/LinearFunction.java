package org.silverpep.internal.presolve;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Scale;

/** A linear function of the Gram matrix and the scalars, in coordinates. */
public record LinearFunction(List<Term> terms, Map<Integer, DD> scalars, DD constant) {
  static final LinearFunction ZERO = new LinearFunction(List.of(), Map.of(), DD.ZERO);

  /** The term {@code weight <left, plus - minus>}. So n^2 rows can share n vectors. */
  public record Term(DD weight, Coordinates left, Coordinates plus, Coordinates minus) {
    /** Returns plus less minus. */
    public Coordinates right() {
      return plus.minus(minus);
    }
  }

  static LinearFunction scalar(int index) {
    return new LinearFunction(List.of(), Map.of(index, DD.ONE), DD.ZERO);
  }

  /** Returns the largest term, with each unknown at its size and all of them orthogonal. */
  public double size(Scale sizes) {
    double largest = 0;
    for (Term term : terms) {
      double[] left = term.left.rounded();
      double[] right = term.right().rounded();
      largest =
          Math.max(
              largest, Math.abs(term.weight.hi()) * longest(left, sizes) * longest(right, sizes));
    }
    for (Map.Entry<Integer, DD> scalar : scalars.entrySet()) {
      largest =
          Math.max(largest, Math.abs(scalar.getValue().hi()) * sizes.scalars[scalar.getKey()]);
    }
    return largest;
  }

  /** Returns whether this is more than a sum of squares and scalars with positive weights. */
  public boolean hasNegativeTerm() {
    return scalars.values().stream().anyMatch(weight -> weight.hi() < 0)
        || terms.stream()
            .anyMatch(
                term ->
                    term.weight.hi() < 0 || !term.left.equals(term.plus) || !term.minus.isZero());
  }

  private static double longest(double[] vector, Scale sizes) {
    return IntStream.range(0, vector.length)
        .mapToDouble(k -> Math.abs(vector[k]) * sizes.lengths[k])
        .max()
        .orElse(0);
  }

  /** Returns the value at a point. */
  public double at(Valuation point) {
    double value = constant.hi();
    for (Term term : terms) {
      value +=
          term.weight.hi()
              * Vectors.dot(point.embed(term.left.rounded()), point.embed(term.right().rounded()));
    }
    for (Map.Entry<Integer, DD> scalar : scalars.entrySet()) {
      value += scalar.getValue().hi() * point.scalar(scalar.getKey());
    }
    return value;
  }
}
