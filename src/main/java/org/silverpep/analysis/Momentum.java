package org.silverpep.analysis;

/** The methods with momentum that can stand in a schedule's place. */
public enum Momentum {
  /** FISTA (Beck and Teboulle) with steps of 1/L, measured at its last prox point. */
  FISTA
}
