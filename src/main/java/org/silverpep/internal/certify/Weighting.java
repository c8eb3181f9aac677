package org.silverpep.internal.certify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.silverpep.internal.form.Name;

/**
 * Multipliers, and the bound that the solver found with them.
 *
 * @param multipliers by the names of their rows
 * @param upper the bound, which is infinite if there is none
 */
public record Weighting(Map<Name, Double> multipliers, double upper) {
  /** The most by which a proved bound exceeds the solver's, relatively. */
  public static final double MOST_LOSS = 5e-7;

  /**
   * Returns what a check makes of these multipliers with a few others mixed in. A loose solve ends
   * deep inside the feasible set, so a little of it restores a margin that rounding has taken.
   *
   * @param loose solves again to a tolerance
   * @param loss by how much the bound may rise
   */
  public <T> Optional<T> blended(
      Function<Weighting, Optional<T>> check, DoubleFunction<Weighting> loose, double loss) {
    Optional<T> found = Optional.empty();
    for (double tolerance : new double[] {1e-2, 1e-4, MOST_LOSS}) {
      if (found.isEmpty()) {
        Weighting other = loose.apply(tolerance);
        found = Double.isFinite(other.upper) ? check.apply(mixed(other, loss)) : found;
      }
    }
    return found;
  }

  /** Returns the multipliers that exceed a share of the largest finite one in size. */
  Map<Name, Double> above(double share) {
    double largest =
        multipliers.values().stream()
            .filter(Double::isFinite)
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    Map<Name, Double> kept = new LinkedHashMap<>(multipliers);
    kept.values().removeIf(weight -> Math.abs(weight) <= share * largest);
    return kept;
  }

  private Weighting mixed(Weighting other, double loss) {
    if (other.upper - upper <= loss) {
      return other;
    }
    double share = loss / (other.upper - upper);
    Map<Name, Double> mixed = new LinkedHashMap<>();
    multipliers.forEach((row, weight) -> mixed.put(row, (1 - share) * weight));
    other.multipliers.forEach((row, weight) -> mixed.merge(row, share * weight, Double::sum));
    return new Weighting(mixed, (1 - share) * upper + share * other.upper);
  }
}
