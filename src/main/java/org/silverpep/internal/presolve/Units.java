package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Scale;

/**
 * The likely size of each unknown, as a power of two.
 *
 * <p>The sizes make the coefficients of each row as alike as they can be, by least squares on their
 * logarithms (Curtis and Reid). A change of a model's units shifts those logarithms and nothing
 * else, so the scaled program stays the same. The slopes of one function share a size, and so do
 * its heights: a coefficient that decays along a run says nothing about them.
 */
public final class Units {
  /** Each pass gives less weight to the terms that the last one found negligible in their row. */
  private static final int PASSES = 4;

  /** A term this many binary orders below its row's mean has half the weight. */
  private static final double NEGLIGIBLE = 3;

  /** Sizes stay within 2^-200 and 2^200, so that their products are doubles. */
  private static final int MOST_EXPONENT = 200;

  /** The logarithm of a row's largest term in two groups of unknowns, of which -1 is none. */
  private record Term(int first, int second, double log) {
    double at(double[] logs) {
      return log + (first < 0 ? 0 : logs[first]) + (second < 0 ? 0 : logs[second]);
    }
  }

  final double[] lengths;
  final double[] scalars;

  /** Fits the units of a problem to a few rows around each sample. */
  public static Units of(Shifted shifted) {
    return of(shifted, Deadline.none());
  }

  /** The same, within a deadline. */
  public static Units of(Shifted shifted, Deadline deadline) {
    ShiftedProgram sample =
        shifted.lines(
            (family, i, j) ->
                Math.min(i, j) < 0 ? Integer.bitCount(Math.max(i, j)) <= 2 : Math.abs(i - j) == 1,
            deadline);
    // Each row is dropped before the next is multiplied out, as all would take cubic memory.
    Stream<ExpandedFunction> rows =
        Stream.concat(
                sample.conditions().stream().map(Condition::excess), Stream.of(sample.objective()))
            .map(
                line -> {
                  deadline.count(100 * (ExpandedFunction.work(line) + shifted.order()));
                  return ExpandedFunction.of(line, shifted.zeroRule());
                });
    return new Units(
        shifted.order(),
        shifted.vectorSources(),
        sample.scalars(),
        shifted.scalarSources(),
        rows,
        deadline);
  }

  Units(
      int order,
      List<Name> vectorSources,
      int scalarCount,
      List<Name> scalarSources,
      Stream<ExpandedFunction> rows,
      Deadline deadline) {
    Map<String, Integer> groups = new HashMap<>();
    int[] vectorGroups = groups(vectorSources, order, "vector", groups);
    int[] scalarGroups = groups(scalarSources, scalarCount, "scalar", groups);
    List<List<Term>> terms = rows.map(row -> terms(row, vectorGroups, scalarGroups)).toList();
    double[] logs = new double[groups.size()];
    for (int pass = 0; pass < PASSES; pass++) {
      logs = fit(terms, logs, pass > 0, deadline);
    }
    lengths = powers(vectorGroups, logs);
    scalars = powers(scalarGroups, logs);
  }

  private static int[] groups(
      List<Name> sources, int count, String kind, Map<String, Integer> ids) {
    int[] groups = new int[count];
    for (int k = 0; k < count; k++) {
      String family = k < sources.size() ? sources.get(k).family() : "";
      groups[k] =
          ids.computeIfAbsent(
              family.isEmpty() ? kind + k : kind + " " + family, unused -> ids.size());
    }
    return groups;
  }

  private static double[] powers(int[] groups, double[] logs) {
    return Arrays.stream(groups)
        .mapToDouble(
            g ->
                Math.scalb(
                    1.0,
                    (int) Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, Math.rint(logs[g])))))
        .toArray();
  }

  private static List<Term> terms(ExpandedFunction row, int[] vectorGroups, int[] scalarGroups) {
    Map<List<Integer>, Double> largest = new HashMap<>();
    row.map.forEach(
        (key, value) -> {
          int first =
              key >= 0
                  ? vectorGroups[ExpandedFunction.low(key)]
                  : ExpandedFunction.isScalar(key)
                      ? scalarGroups[ExpandedFunction.scalarOf(key)]
                      : -1;
          int second = key >= 0 ? vectorGroups[ExpandedFunction.high(key)] : -1;
          largest.merge(
              List.of(Math.min(first, second), Math.max(first, second)),
              Math.abs(value.value().hi()),
              Math::max);
        });
    List<Term> terms = new ArrayList<>();
    largest.forEach(
        (pair, size) ->
            terms.add(new Term(pair.get(0), pair.get(1), Math.log(size) / Math.log(2))));
    return terms;
  }

  /** Solves the normal equations, from which each row's own scale has been eliminated. */
  private static double[] fit(
      List<List<Term>> rows, double[] last, boolean reweigh, Deadline deadline) {
    int count = last.length;
    NormalEquations normal = new NormalEquations(count);
    double[] right = new double[count];
    for (List<Term> row : rows) {
      deadline.count(100.0 * row.size());
      double mean = row.stream().mapToDouble(term -> term.at(last)).average().orElse(0);
      Map<Integer, Double> sums = new HashMap<>();
      double total = 0;
      double logSum = 0;
      for (Term term : row) {
        double below = reweigh ? Math.min(0, term.at(last) - mean) / NEGLIGIBLE : 0;
        double weight = 1 / (1 + below * below);
        total += weight;
        logSum += weight * term.log;
        int[] held =
            term.first >= 0
                ? new int[] {term.first, term.second}
                : term.second >= 0 ? new int[] {term.second} : new int[0];
        for (int g : held) {
          sums.merge(g, weight, Double::sum);
          right[g] -= weight * term.log;
          for (int h : held) {
            normal.add(g, h, weight);
          }
        }
      }
      for (Map.Entry<Integer, Double> g : sums.entrySet()) {
        right[g.getKey()] += g.getValue() * logSum / total;
        for (Map.Entry<Integer, Double> h : sums.entrySet()) {
          normal.add(g.getKey(), h.getKey(), -g.getValue() * h.getValue() / total);
        }
      }
    }
    return normal.solve(right).orElse(last);
  }

  /** Returns a start for the solver, with every length multiplied by a factor. */
  public Scale scale(double factor, boolean tentative) {
    return new Scale(
        Arrays.stream(lengths).map(length -> factor * length).toArray(),
        Arrays.stream(scalars).map(size -> factor * factor * size).toArray(),
        tentative);
  }

  /** Returns the size of what a key stands for. */
  double of(int key) {
    return key >= 0
        ? lengths[ExpandedFunction.low(key)] * lengths[ExpandedFunction.high(key)]
        : key == ExpandedFunction.CONSTANT ? 1 : scalars[ExpandedFunction.scalarOf(key)];
  }

  /** Returns the size of a row's largest term as a power of two, or 1 if it has none. */
  double of(ExpandedFunction row) {
    double largest = 0;
    for (Map.Entry<Integer, Coefficient> entry : row.map.entrySet()) {
      largest = Math.max(largest, Math.abs(entry.getValue().value().hi()) * of(entry.getKey()));
    }
    return largest > 0 ? Math.scalb(1.0, Math.getExponent(largest)) : 1;
  }

  /** Returns the unit of a basis vector. */
  public double length(int vector) {
    return lengths[vector];
  }
}
