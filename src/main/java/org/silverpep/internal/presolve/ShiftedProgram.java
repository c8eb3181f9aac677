package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.sdp.program.Program;

/**
 * A program in double-double: maximise the objective subject to the conditions, over a positive
 * semidefinite matrix and scalars that are non-negative unless they are free.
 */
public record ShiftedProgram(
    int order, int scalars, BitSet free, List<Condition> conditions, LinearFunction objective) {
  /**
   * Returns the program without its rows' constants, and with a cap on the unknowns' total size.
   */
  ShiftedProgram directions(Units units) {
    List<Condition> rows = new ArrayList<>();
    for (Condition row : conditions) {
      rows.add(
          new Condition(
              row.name(),
              new LinearFunction(row.excess().terms(), row.excess().scalars(), DD.ZERO),
              row.equality()));
    }
    LinearFunctionSum size = size(units, 1).add(DD.of(-(order + scalars)));
    rows.add(new Condition(Name.of("size"), size.line(), false));
    return new ShiftedProgram(order, scalars, free, rows, objective);
  }

  /**
   * Returns the program with a charge on the unknowns' total size, which keeps a solution short.
   */
  ShiftedProgram charged(Units units, double charge) {
    return new ShiftedProgram(
        order, scalars, free, conditions, size(units, -charge).add(DD.ONE, objective).line());
  }

  /**
   * Returns a multiple of the sum of the squares and the non-negative scalars, each in its unit.
   */
  private LinearFunctionSum size(Units units, double factor) {
    LinearFunctionSum size = new LinearFunctionSum(new BitSet(), ZeroRule.exact());
    for (int k = 0; k < order; k++) {
      Coordinates unit = Coordinates.unit(k).times(DD.of(1 / units.lengths[k]));
      size.add(DD.of(factor), unit, unit);
    }
    for (int j = free.nextClearBit(0); j < scalars; j = free.nextClearBit(j + 1)) {
      size.add(DD.of(factor / units.scalars[j]), LinearFunction.scalar(j));
    }
    return size;
  }

  /** Returns the program in doubles, less the objective's constant. */
  public Program rounded() {
    ProgramWriter writer = new ProgramWriter();
    conditions.forEach(writer::add);
    return writer.maximise(objective, 0, order, scalars, free);
  }
}
