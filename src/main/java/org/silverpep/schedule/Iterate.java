package org.silverpep.schedule;

/** Where along a run the error is measured. */
public enum Iterate {
  /** At xn. */
  LAST,
  /** At whichever of x1 to xn has the least error. */
  BEST,
  /** At the mean of x1 to xn. */
  AVERAGE
}
