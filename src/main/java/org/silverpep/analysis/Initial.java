package org.silverpep.analysis;

/** What is known of the start point. */
public enum Initial {
  /** Its distance to a minimiser is at most R. */
  DISTANCE,
  /** F(x0) - F* is at most delta. */
  GAP
}
