package org.silverpep.internal.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.Valuation;

/**
 * The upper end of a bracket.
 *
 * @param end the end and its evidence
 * @param multipliers those of the rows' multipliers that are not zero
 * @param partner the point that the solver held with them, which need not be feasible
 */
public record Upper(End end, Map<Name, Double> multipliers, @Nullable Valuation partner) {
  /** No upper end. */
  public static final Upper NONE = new Upper(End.NO_UPPER, Map.of(), null);

  /** Returns the end's value. */
  public double value() {
    return end.value();
  }

  /** Returns what the end rests on, or null if there is no such end. */
  public @Nullable EvidenceKind evidence() {
    return end.evidence();
  }
}
