package org.silverpep.internal.presolve;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.Vectors;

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
