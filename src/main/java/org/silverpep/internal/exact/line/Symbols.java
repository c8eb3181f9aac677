package org.silverpep.internal.exact.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Makes the unknown vectors and function values of one proof. Each kind is numbered from 0. */
public final class Symbols {
  private final List<Double> vectorSizes = new ArrayList<>();
  private final List<Double> valueSizes = new ArrayList<>();
  private final boolean composite;
  private Combination slopes = Combination.ZERO;
  private double size = 1;

  /** Without an h, its values and subgradients are zero and get no symbols. */
  Symbols(boolean composite) {
    this.composite = composite;
  }

  /** Notes the likely size of the symbols that follow. Only the search for multipliers uses it. */
  void expect(double likely) {
    size = likely;
  }

  Combination vector() {
    vectorSizes.add(size);
    return Combination.of(vectorSizes.size() - 1);
  }

  Combination gradient() {
    return composite ? vector() : slope();
  }

  Combination subgradient() {
    return composite ? slope() : Combination.ZERO;
  }

  private Combination slope() {
    Combination vector = vector();
    slopes = slopes.plus(vector);
    return vector;
  }

  GramExpression valueOfH() {
    return composite ? value() : GramExpression.ZERO;
  }

  GramExpression value() {
    valueSizes.add(size);
    return new GramExpression(Combination.of(valueSizes.size() - 1), Map.of());
  }

  /** Returns the sum of the vectors that equal the slope in the shifted instance; others are 0. */
  Combination slopes() {
    return slopes;
  }

  /** Returns the likely size of each vector. */
  public List<Double> vectorSizes() {
    return Collections.unmodifiableList(vectorSizes);
  }

  /** Returns the likely size of each function value. */
  public List<Double> valueSizes() {
    return Collections.unmodifiableList(valueSizes);
  }
}
