package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.presolve.Valuation;

/**
 * The lower end of a bracket.
 *
 * @param value the end
 * @param footing what it rests on, or null if there is no such end
 * @param point a point of the problem that reaches it, unless it comes from elsewhere
 */
public record Lower(double value, @Nullable Footing footing, @Nullable Valuation point) {
  /** No lower end. */
  public static final Lower NONE = new Lower(Double.NEGATIVE_INFINITY, null, null);
}
