package org.silverpep.internal.exact.audit;

/** What one end of a bracket rests on. */
public enum EvidenceKind {
  /** A theorem. */
  PROVED,
  /** A point, multipliers or a ray that pass with every rounding error bounded. */
  CHECKED,
  /** A point and multipliers that pass up to residuals, which were charged to the end. */
  ESTIMATED
}
