package org.silverpep.analysis;

/** Turns the solver's multipliers into an exact certificate. */
final class Certificates {
  private Certificates() {}
}
