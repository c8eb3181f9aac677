package org.silverpep.internal.presolve;

import java.util.BitSet;
import java.util.List;
import org.silverpep.internal.sdp.Program;

/**
 * A program in double-double: maximise the objective subject to the conditions, over a positive
 * semidefinite matrix and scalars that are non-negative unless they are free.
 */
public record Lines(
    int order, int scalars, BitSet free, List<Condition> conditions, Line objective) {
  /** Returns the program in doubles, less the objective's constant. */
  public Program rounded() {
    ProgramWriter writer = new ProgramWriter();
    conditions.forEach(writer::add);
    return writer.maximise(objective, 0, order, scalars, free);
  }
}
