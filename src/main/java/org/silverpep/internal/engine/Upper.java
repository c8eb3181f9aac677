package org.silverpep.internal.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.Valuation;

/**
 * The upper end of a bracket.
 *
 * @param value the end
 * @param footing what it rests on, or null if there is no such end
 * @param multipliers those of the rows' multipliers that are not zero
 * @param partner the point that the solver held with them, which need not be feasible
 */
public record Upper(
    double value,
    @Nullable Footing footing,
    Map<Name, Double> multipliers,
    @Nullable Valuation partner) {
  /** No upper end. */
  public static final Upper NONE = new Upper(Double.POSITIVE_INFINITY, null, Map.of(), null);
}
