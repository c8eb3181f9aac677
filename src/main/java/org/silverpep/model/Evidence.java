package org.silverpep.model;

import org.jspecify.annotations.Nullable;

/**
 * What each end of a bracket rests on. An end that is missing or infinite for want of a bound has
 * null.
 *
 * @param lower the basis of the lower end
 * @param upper the basis of the upper end
 */
public record Evidence(@Nullable Kind lower, @Nullable Kind upper) {
  /** The basis of one end, from the strongest to the weakest. */
  public enum Kind {
    /** An exact check, or a theorem. */
    PROVED,
    /** A feasible point, recomputed in floating point with a margin over rounding. */
    CHECKED,
    /** A point that is feasible only up to its residuals, for which the end is widened. */
    ESTIMATED
  }
}
