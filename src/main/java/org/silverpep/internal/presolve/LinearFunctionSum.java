package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;

/** Adds up a {@link LinearFunction}, and drops what cancels. */
final class LinearFunctionSum {
  private final BitSet anchors;
  private final ZeroRule rule;
  private final Map<List<Coordinates>, Coefficient> terms = new LinkedHashMap<>();
  private final Map<Integer, Coefficient> scalars = new LinkedHashMap<>();

  /** For each anchor, what it is multiplied by. The gradients at a minimiser cancel in these. */
  private final Map<Integer, Map<Integer, Coefficient>> pulls = new LinkedHashMap<>();

  private Coefficient constant = Coefficient.ZERO;

  LinearFunctionSum(BitSet anchors, ZeroRule rule) {
    this.rule = rule;
    this.anchors = anchors;
  }

  LinearFunctionSum add(DD factor, LinearFunction line) {
    for (LinearFunction.Term term : line.terms()) {
      add(term.weight().multiply(factor), term.left(), term.plus(), term.minus());
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      scalars.merge(
          scalar.getKey(), Coefficient.of(scalar.getValue().multiply(factor)), Coefficient::plus);
    }
    return add(line.constant().multiply(factor));
  }

  LinearFunctionSum add(DD number) {
    constant = constant.plus(Coefficient.of(number));
    return this;
  }

  LinearFunctionSum add(DD weight, Coordinates left, Coordinates right) {
    return add(weight, left, right, Coordinates.ZERO);
  }

  LinearFunctionSum add(DD weight, Coordinates left, Coordinates plus, Coordinates minus) {
    if (weight.isZero() || left.isZero() || plus.equals(minus)) {
      return this;
    }
    if (!touchesAnchors(left) || left.equals(plus)) {
      terms.merge(List.of(left, plus, minus), Coefficient.of(weight), Coefficient::plus);
      return this;
    }
    Coordinates rest = left;
    for (int a = anchors.nextSetBit(left.from());
        a >= 0 && a < left.end();
        a = anchors.nextSetBit(a + 1)) {
      DD factor = weight.multiply(left.get(a));
      pull(a, factor, plus);
      pull(a, factor.negate(), minus);
      rest = rest.plus(left.get(a).negate(), Coordinates.unit(a));
    }
    return add(weight, rest, plus, minus);
  }

  /** Only a vector of anchors alone is split, as a split vector is shared with no other row. */
  private boolean touchesAnchors(Coordinates vector) {
    for (int k = vector.end() - 1; k >= vector.from(); k--) {
      if (vector.rounded(k) != 0 && !anchors.get(k)) {
        return false;
      }
    }
    return true;
  }

  private void pull(int anchor, DD factor, Coordinates vector) {
    Map<Integer, Coefficient> pull = pulls.computeIfAbsent(anchor, unused -> new HashMap<>());
    for (int k = vector.from(); k < vector.end(); k++) {
      pull.merge(k, Coefficient.of(vector.get(k).multiply(factor)), Coefficient::plus);
    }
  }

  LinearFunction line() {
    List<LinearFunction.Term> kept = new ArrayList<>(terms.size());
    for (Map.Entry<List<Coordinates>, Coefficient> term : terms.entrySet()) {
      List<Coordinates> vectors = term.getKey();
      if (!term.getValue().cancels(rule)) {
        kept.add(
            new LinearFunction.Term(
                term.getValue().value(), vectors.get(0), vectors.get(1), vectors.get(2)));
      }
    }
    for (Map.Entry<Integer, Map<Integer, Coefficient>> pull : pulls.entrySet()) {
      Map<Integer, DD> values = surviving(pull.getValue());
      if (!values.isEmpty()) {

        kept.add(
            new LinearFunction.Term(
                DD.ONE, Coordinates.unit(pull.getKey()), Coordinates.of(values), Coordinates.ZERO));
      }
    }
    return new LinearFunction(
        kept, surviving(scalars), constant.cancels(rule) ? DD.ZERO : constant.value());
  }

  private Map<Integer, DD> surviving(Map<Integer, Coefficient> sums) {
    Map<Integer, DD> values = new LinkedHashMap<>(4);
    for (Map.Entry<Integer, Coefficient> sum : sums.entrySet()) {
      if (!sum.getValue().cancels(rule)) {
        values.put(sum.getKey(), sum.getValue().value());
      }
    }
    return values;
  }
}
