package org.silverpep.internal.engine;

import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.dense.MemoryBudget;

/** The memory that a solve takes, reckoned before its form is built. */
public final class Footprint {
  /** A compiled row with its name, and its share of the solver's lists. */
  private static final int BYTES_PER_ROW = 220;

  /** For each sample and basis vector: the coordinates of a model's points, places and slopes. */
  private static final int BYTES_PER_COORDINATE = 36;

  /** A row that is written out, in the solver's unknowns and in the auditor's. */
  private static final int BYTES_PER_WRITTEN_ROW = 1200;

  private Footprint() {}

  /** Refuses a model that would not fit even before the solver has a row of it. */
  public static void require(Form form, String problem) {
    double coordinates = 0;
    double written = form.rows().size();
    for (Family family : form.families()) {
      double samples = family.samples().size();
      coordinates += samples * form.vectors();
      written += family.quadratic() ? samples * samples : 0;
    }
    MemoryBudget.require(
        Math.max(MemoryBudget.least(form.vectors()), BYTES_PER_COORDINATE * coordinates)
            + BYTES_PER_WRITTEN_ROW * written,
        problem);
  }

  /** Refuses an order at which no working set fits, which spares a huge one being built. */
  public static void requireOrder(int order, String problem) {
    MemoryBudget.require(MemoryBudget.least(order), problem);
  }

  /** Refuses a problem that is to be solved with all its rows at once, if they would not fit. */
  public static void require(double allRows, int order, String problem, SolveContext context) {
    if (context.options().algorithm() == SolveOptions.Algorithm.FULL) {
      MemoryBudget.require(
          BYTES_PER_ROW * allRows
              + MemoryBudget.estimate(allRows, order, Backends.forRows(allRows, context)),
          problem + " with all rows");
    }
  }

  /** Returns how many solves with all rows the memory holds, with half of it to spare. */
  public static int solvesThatFit(double allRows, int order) {
    return (int)
        (MemoryBudget.limit() / 2 / MemoryBudget.estimate(allRows, order, Kernels.plain()));
  }

  /** Returns how many rows the solver can hold while all are compiled. */
  static int capacity(double allRows, int order, SolveContext context) {
    return MemoryBudget.capacity(
        MemoryBudget.limit() - BYTES_PER_ROW * allRows, order, Backends.forRows(allRows, context));
  }
}
