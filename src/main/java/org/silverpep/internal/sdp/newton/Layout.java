package org.silverpep.internal.sdp.newton;

import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;

/** One way to lay out a program for the iteration, and to read the results in its own terms. */
public interface Layout extends AutoCloseable {
  /** Returns the first point. */
  PrimalDualPoint start();

  /** Returns the Newton system of the rows that are held now. An earlier one is no longer valid. */
  NewtonSystem system();

  /** Returns how many of the program's rows are held. */
  int rows();

  /** Returns the multipliers of the program's rows. */
  Dual dual(PrimalDualPoint point, double value);

  /** Returns the point in the program's unknowns. */
  Primal primal(PrimalDualPoint point, double value);

  /** Returns whether a point that has just been assessed meets the rows that are not held. */
  default boolean meetsOtherRows(PrimalDualPoint point) {
    return true;
  }

  /**
   * If it does not, takes in the worst of them, down to those whose slack is a share of their
   * neighbours'. Returns false if there is no room.
   */
  default boolean exchange(PrimalDualPoint point, double near) {
    return false;
  }

  @Override
  void close();
}
