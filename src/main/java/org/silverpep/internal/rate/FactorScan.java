package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Looks for the maximum of a function on a range: a grid, and then a golden-section search around
 * each of its peaks. It can miss a peak that is narrower than the grid.
 */
public final class FactorScan {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** How far inside an end, as a share of the grid's spacing, its slope is taken. */
  private static final double INSIDE = 1e-2;

  private static final int MOST_REFINEMENTS = 30;

  private final NavigableMap<Double, Double> values = new TreeMap<>();
  private final DoubleUnaryOperator function;
  private final double tolerance;

  /**
   * Prepares a scan.
   *
   * @param function where it is not finite, the scan ends
   * @param tolerance the relative difference below which two values count as equal
   */
  public FactorScan(DoubleUnaryOperator function, double tolerance) {
    this.function = function;
    this.tolerance = tolerance;
  }

  /** Returns where the highest value was found, starting from a grid of so many intervals. */
  public double maximise(double low, double high, int intervals) {
    // The longest steps are most often the worst, so a scan that is cut short has seen them.
    evaluate(high);
    for (int k = 0; k < intervals; k++) {
      evaluate(low + (high - low) * k / intervals);
    }
    double inside = INSIDE * (high - low) / intervals;
    for (double end : new double[] {low, high}) {
      if (isPeak(end)) {
        evaluate(end == low ? low + inside : high - inside);
      }
    }
    for (double at : new ArrayList<>(values.keySet())) {
      if (at > low && at < high && isPeak(at)) {
        refine(at);
      }
    }
    return values.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  private void evaluate(double at) {
    if (!hasEnded()) {
      values.computeIfAbsent(at, function::applyAsDouble);
    }
  }

  private boolean hasEnded() {
    return !values.values().stream().allMatch(Double::isFinite);
  }

  private List<Map.Entry<Double, Double>> neighbours(double at) {
    return Stream.of(values.lowerEntry(at), values.higherEntry(at))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Tells whether a value is at least its neighbours, and clearly above one of them. */
  private boolean isPeak(double at) {
    double value = values.getOrDefault(at, Double.NaN);
    return !hasEnded()
        && neighbours(at).stream().allMatch(next -> next.getValue() <= value)
        && neighbours(at).stream().anyMatch(next -> next.getValue() < value * (1 - tolerance));
  }

  private void refine(double start) {
    double best = start;
    for (int k = 0; k < MOST_REFINEMENTS && isPeak(best); k++) {
      double from = best;
      double farther =
          neighbours(from).stream()
              .map(Map.Entry::getKey)
              .max(Comparator.comparingDouble(next -> Math.abs(next - from)))
              .orElseThrow();
      double probe = from + GOLDEN * (farther - from);
      evaluate(probe);
      best = values.getOrDefault(probe, 0.0) > values.getOrDefault(from, 0.0) ? probe : from;
    }
  }
}
