package org.silverpep.internal.presolve;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/** Carries a solution back over one step of the presolve. */
interface PostsolveStep {
  /** Sets the unknowns that the step removed. It may take one new axis. */
  default void point(DoubleDoublePoint point) {}

  /**
   * Sets the multipliers of the rows that the step removed.
   *
   * @param objective the objective's weight: 1 in a bound, and 0 in a proof of infeasibility
   * @param stiffness gives the multiplier of a row that states an equation between vectors
   */
  default void multipliers(
      DoubleDoubleArray multipliers, DD objective, IntToDoubleFunction stiffness) {}

  /** Returns a step that leaves the multipliers as they are. */
  static PostsolveStep ofPoint(Consumer<DoubleDoublePoint> restore) {
    return new PostsolveStep() {
      @Override
      public void point(DoubleDoublePoint point) {
        restore.accept(point);
      }
    };
  }
}
