package org.silverpep.analysis;

/** How well a rate is known. Under every status the true rate lies within the reported bracket. */
public enum Status {
  /** The bracket's relative width is within the tolerance. */
  OPTIMAL,
  /** The bracket's relative width is within 1e-5. */
  NEAR_OPTIMAL,
  /** The solver stopped with a wider bracket. */
  INACCURATE,
  /** The time ran out, or the solve was cancelled, with a wider bracket than the tolerance. */
  TIME_LIMIT,
  /** No finite rate exists. */
  UNBOUNDED
}
