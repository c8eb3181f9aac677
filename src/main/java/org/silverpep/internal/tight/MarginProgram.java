package org.silverpep.internal.tight;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.internal.exact.line.Combination;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.Observer;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.ipm.InteriorPoint;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;
import org.silverpep.internal.sdp.program.Scale;

/**
 * Multipliers in doubles that meet the {@link MultiplierConditions} with as much to spare as
 * possible. They are only a guess, so they come from the bare interior-point method, without the
 * engine's checks.
 *
 * @param margin the least eigenvalue of the scaled form; negative if there is no proof
 */
record MarginProgram(double margin, Map<String, Double> multipliers) {
  private record Stopping(Deadline signal) implements Observer {
    @Override
    public void iterated(int rows) {
      signal.check();
    }

    @Override
    public boolean stop() {
      return false;
    }
  }

  /**
   * Solves the dual problem: maximise trace − goal over a trace of at most 1, with the inequalities
   * as rows and the equations as free scalars. Its value is 1 − margin.
   */
  static Optional<MarginProgram> of(
      MultiplierConditions conditions, Set<String> names, double tolerance, Deadline stop) {
    Program program = new Writer(conditions).program(names);
    Bracket bracket = new Bracket();
    Kernels kernels =
        names.size() <= 2 * Kernels.TINY ? Kernels.plain() : Kernels.fastest(1, warning -> {});
    new InteriorPoint(kernels, 1, tolerance, new Stopping(stop), bracket, new Work())
        .solveWithoutInterior(
            program, new Scale(ones(program.order), ones(program.free.length), false));
    Dual dual = bracket.dual();
    if (dual == null) {
      return Optional.empty();
    }
    double[] weights = dual.multipliers();
    Map<String, Double> multipliers = new LinkedHashMap<>();
    for (String name : names) {
      multipliers.put(name, weights[multipliers.size()] / conditions.row(name).size());
    }
    return Optional.of(new MarginProgram(1 - dual.value(), multipliers));
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Writes exact quantities as rows, in unknowns of size 1 and with x0 = 0. */
  private static final class Writer {
    private final ProgramBuilder builder = new ProgramBuilder();
    private final MultiplierConditions conditions;

    /** The builder's number for each vector after x0. */
    private final int[] units;

    Writer(MultiplierConditions conditions) {
      this.conditions = conditions;
      units = new int[conditions.vectorSizes.size() - 1];
      Arrays.setAll(units, i -> builder.vector(i, ones(1)));
    }

    Program program(Set<String> names) {
      for (String name : names) {
        add(-1 / conditions.row(name).size(), conditions.row(name));
        builder.constraint(0, false);
      }
      addTrace();
      builder.constraint(1, false);
      addTrace();
      add(-1, conditions.goal);
      boolean[] free = new boolean[conditions.equationSizes.size()];
      Arrays.fill(free, true);
      return builder.maximise(0, units.length, free);
    }

    private void addTrace() {
      for (int unit : units) {
        builder.term(1, unit, unit, ProgramBuilder.ZERO);
      }
    }

    private void add(double factor, MultiplierConditions.Term term) {
      term.equations()
          .weights()
          .forEach(
              (e, weight) ->
                  builder.scalar(
                      factor * weight.doubleValue() * conditions.equationSizes.get(e), e));
      term.quantity()
          .partners()
          .forEach(
              (i, partner) -> {
                if (i > 0) {
                  builder.term(
                      factor * conditions.vectorSizes.get(i),
                      units[i - 1],
                      vector(partner),
                      ProgramBuilder.ZERO);
                }
              });
    }

    private int vector(Combination vector) {
      double[] coordinates = new double[units.length];
      Arrays.setAll(
          coordinates, i -> vector.get(i + 1).doubleValue() * conditions.vectorSizes.get(i + 1));
      return builder.vector(coordinates);
    }
  }
}
