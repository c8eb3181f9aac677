package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;

/** Writes a multiplied-out function as a few products again, which the solver in doubles needs. */
final class LowRankFactoriser {
  /** Up to this many products with basis vectors are better than fewer that are computed. */
  private static final int FEW = 4;

  /** Bunch and Parlett's bound: a square this large beside the largest entry is a safe pivot. */
  private static final double SAFE_PIVOT = 0.64;

  private final Map<Map<Integer, DD>, Coordinates> known = new HashMap<>();

  LinearFunction line(ExpandedFunction function) {
    ExpandedFunction form = function.times(DD.ONE);
    Map<Integer, DD> scalars = new TreeMap<>();
    function.map.keySet().stream()
        .filter(ExpandedFunction::isScalar)
        .forEach(key -> scalars.put(ExpandedFunction.scalarOf(key), function.get(key)));
    form.map.keySet().removeIf(key -> key < 0);
    List<LinearFunction.Term> terms = new ArrayList<>();
    while (!peel(form, terms)) {
      pivot(form, terms);
    }
    return new LinearFunction(terms, scalars, function.get(ExpandedFunction.CONSTANT));
  }

  /** Adds the whole form as products with a few basis vectors, if it is such. */
  private boolean peel(ExpandedFunction form, List<LinearFunction.Term> terms) {
    ExpandedFunction rest = form.times(DD.ONE);
    Map<Integer, Map<Integer, DD>> peeled = new TreeMap<>();
    while (!rest.map.isEmpty()) {
      if (peeled.size() == FEW) {
        return false;
      }
      Map<Integer, Integer> degrees = new TreeMap<>();
      for (int key : rest.map.keySet()) {
        degrees.merge(ExpandedFunction.low(key), 1, Integer::sum);
        degrees.merge(ExpandedFunction.high(key), 1, Integer::sum);
      }
      int vector = Collections.max(degrees.entrySet(), Map.Entry.comparingByValue()).getKey();
      Map<Integer, DD> others = new TreeMap<>();
      rest.extract(vector).forEach((other, weight) -> others.put(other, weight.value()));
      peeled.put(vector, others);
    }
    peeled.forEach((vector, others) -> terms.add(term(DD.ONE, Map.of(vector, DD.ONE), others)));
    return true;
  }

  /** Takes one step of the symmetric indefinite factorisation. */
  private void pivot(ExpandedFunction form, List<LinearFunction.Term> terms) {
    int key =
        Collections.max(
            form.map.keySet(),
            Comparator.comparingDouble(
                k ->
                    Math.abs(form.get(k).hi())
                        * (ExpandedFunction.low(k) == ExpandedFunction.high(k)
                            ? 1
                            : SAFE_PIVOT / 2)));
    int i = ExpandedFunction.low(key);
    int j = ExpandedFunction.high(key);
    Map<Integer, DD> first = form.column(i);
    Map<Integer, DD> second = form.column(j);
    if (i == j) {
      subtract(form.get(key).reciprocal(), first, first, form, terms);
    } else {
      DD a = first.getOrDefault(i, DD.ZERO);
      DD b = form.get(key).multiply(0.5);
      DD c = second.getOrDefault(j, DD.ZERO);
      DD determinant = a.multiply(c).subtract(b.square());
      subtract(c.divide(determinant), first, first, form, terms);
      subtract(b.multiply(-2).divide(determinant), first, second, form, terms);
      subtract(a.divide(determinant), second, second, form, terms);
    }
    form.extract(i);
    form.extract(j);
    form.pruned();
  }

  private void subtract(
      DD weight,
      Map<Integer, DD> left,
      Map<Integer, DD> right,
      ExpandedFunction form,
      List<LinearFunction.Term> terms) {
    if (!weight.isZero()) {
      form.addProduct(Coefficient.of(weight.negate()), left, right);
      terms.add(term(weight, left, right));
    }
  }

  private LinearFunction.Term term(DD weight, Map<Integer, DD> left, Map<Integer, DD> right) {
    return new LinearFunction.Term(
        weight,
        known.computeIfAbsent(left, Coordinates::of),
        known.computeIfAbsent(right, Coordinates::of),
        Coordinates.ZERO);
  }
}
