package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.sdp.Program;

/**
 * A program in double-double: maximise the objective subject to the conditions, over a positive
 * semidefinite matrix and scalars that are non-negative unless they are free.
 */
public record Lines(
    int order, int scalars, BitSet free, List<Condition> conditions, Line objective) {
  /** Returns the program without its rows' constants, and with a cap on the objective. */
  public Lines recessionCone(double cap) {
    List<Condition> rows = new ArrayList<>();
    for (Condition row : conditions) {
      rows.add(
          new Condition(
              row.name(),
              new Line(row.excess().terms(), row.excess().scalars(), DD.ZERO),
              row.equality()));
    }
    rows.add(
        new Condition(
            Name.of("cap"), new Line(objective.terms(), objective.scalars(), DD.of(-cap)), false));
    return new Lines(order, scalars, free, rows, objective);
  }

  /** Returns the program in doubles, less the objective's constant. */
  public Program rounded() {
    ProgramWriter writer = new ProgramWriter();
    conditions.forEach(writer::add);
    return writer.maximise(objective, 0, order, scalars, free);
  }
}
