package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.presolve.Valuation;

/**
 * The lower end of a bracket.
 *
 * @param end the end and its evidence
 * @param point a point of the problem that reaches it, unless it comes from elsewhere
 */
public record Lower(End end, @Nullable Valuation point) {
  /** No lower end. */
  public static final Lower NONE = new Lower(End.NO_LOWER, null);

  /** Returns the end's value. */
  public double value() {
    return end.value();
  }

  /** Returns what the end rests on, or null if there is no such end. */
  public @Nullable EvidenceKind evidence() {
    return end.evidence();
  }
}
