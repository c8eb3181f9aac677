package org.silverpep.internal.presolve;

import org.silverpep.internal.form.Tolerances;

/** Decides which sums are zero, and remembers whether that has ever changed the model. */
public final class ZeroRule {
  private final double share;
  private volatile boolean changedModel;

  private ZeroRule(double share) {
    this.share = share;
  }

  /** Takes a model as it stands: only the rounding of double-double is taken for zero. */
  public static ZeroRule exact() {
    return new ZeroRule(Tolerances.WIDE_ROUNDING);
  }

  /** Also takes for zero what the rounding of a model's own numbers can leave of a sum. */
  public static ZeroRule ofRoundedInput() {
    return new ZeroRule(Tolerances.INPUT_ROUNDING);
  }

  /** The same for rows that are multiplied out and combined, where many roundings add up. */
  public static ZeroRule ofRoundedRows() {
    return new ZeroRule(Tolerances.EXPANDED_ROUNDING);
  }

  /** Returns a new rule for the rows of a model that this one has shifted. */
  public ZeroRule forRows() {
    return share == Tolerances.WIDE_ROUNDING ? exact() : ofRoundedRows();
  }

  /** Returns whether a sum whose terms have this size is taken for zero. */
  boolean isZero(double sum, double size) {
    boolean zero = Math.abs(sum) <= share * size && Double.isFinite(size);
    if (zero && Math.abs(sum) > Tolerances.WIDE_ROUNDING * size) {
      changedModel = true;
    }
    return zero;
  }

  /** Returns whether a sum that was not zero has been taken for zero. */
  public boolean changedModel() {
    return changedModel;
  }
}
