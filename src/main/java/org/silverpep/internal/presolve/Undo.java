package org.silverpep.internal.presolve;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.Wide;

/** Carries a solution back over one step of the presolve. */
interface Undo {
  /** Sets the unknowns that the step removed. It may take one new axis. */
  default void point(WidePoint point) {}

  /**
   * Sets the multipliers of the rows that the step removed.
   *
   * @param objective the objective's weight: 1 in a bound, and 0 in a proof of infeasibility
   * @param stiffness gives the multiplier of a row that states an equation between vectors
   */
  default void multipliers(Wide multipliers, DD objective, IntToDoubleFunction stiffness) {}

  /** Returns a step that leaves the multipliers as they are. */
  static Undo ofPoint(Consumer<WidePoint> restore) {
    return new Undo() {
      @Override
      public void point(WidePoint point) {
        restore.accept(point);
      }
    };
  }
}
