package org.silverpep.internal.sdp.dense;

import static org.silverpep.internal.sdp.program.Tuning.FIRST_SHIFT;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.PositiveSystem;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.newton.Blocks;
import org.silverpep.internal.sdp.newton.Deflation;
import org.silverpep.internal.sdp.newton.NewtonSystem;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.newton.Products;
import org.silverpep.internal.sdp.newton.RowOperator;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.newton.SchurColumns;
import org.silverpep.internal.sdp.program.Cost;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Tuning;

/** One block, whose whole Schur matrix is factored. */
final class DenseSystem implements NewtonSystem {
  /** The deadline is asked once in this many columns. */
  private static final int COLUMNS_PER_CHECK = 64;

  private final RowOperator rows;
  private final ScaledRows scaled;
  private final Program program;
  private final Workspace workspace;
  private final Team team;
  private final Work work;
  private final PositiveSystem system;
  private final SchurColumns schur;
  private final Products products;
  private final double[][] columns;
  private double shift = FIRST_SHIFT;
  private @Nullable Capacitance capacitance;

  DenseSystem(Program program, Workspace workspace, Team team, Work work) {
    this.program = program;
    this.workspace = workspace;
    this.team = team;
    this.work = work;
    scaled = new ScaledRows(program, workspace.arrays(Workspace.Use.RIGHTS));
    rows = new RowOperator(Blocks.of(program), new ScaledRows[] {scaled}, team);
    schur = new SchurColumns(program);
    products = new Products(program, workspace.arrays(Workspace.Use.PRODUCTS));
    columns = new double[program.size() < Tuning.SHARED_FILL ? 1 : team.threads][program.size()];
    system = workspace.system(program.size());
  }

  @Override
  public RowOperator rows() {
    return rows;
  }

  @Override
  public int correctors() {
    return Cost.correctors(program.order, program.size());
  }

  @Override
  public boolean factor(
      PrimalDualPoint point, double gap, double[] scalarRatios, double[] slackRatios) {
    double kept = Deflation.share(point, gap);
    if (kept == 1) {
      products.update(scaled, scaled.vectors, team.kernels);
    } else {
      if (capacitance == null) {
        capacitance = new Capacitance(deflation(), program.size(), workspace);
        shift = FIRST_SHIFT;
      }
      capacitance.deflation.split(point.cones[0], kept, team.kernels);
    }
    for (; shift <= Tuning.LAST_SHIFT; shift *= 10) {
      team.each(columns.length, (share, kernels) -> fill(share, kept, scalarRatios, slackRatios));
      long start = System.nanoTime();
      boolean factored = system.factor();
      work.choleskyNanos += System.nanoTime() - start;
      if (factored) {
        return capacitance == null || capacitance.factor(system, scalarRatios);
      }
    }
    return false;
  }

  private Deflation deflation() {
    return new Deflation(
        rows.blocks,
        0,
        new ScaledRows(program, workspace.arrays(Workspace.Use.ROTATED_RIGHTS)),
        products,
        new Products(program, workspace.arrays(Workspace.Use.HEAVY_PRODUCTS)));
  }

  private void fill(int share, double kept, double[] scalarRatios, double[] slackRatios) {
    double[] column = columns[share];
    for (int r = share, done = 1; r < column.length; r += columns.length, done++) {
      if (done % COLUMNS_PER_CHECK == 0) {
        team.deadline.check();
      }
      schur.begin(r, kept, scalarRatios, column);
      if (capacitance == null) {
        schur.add(r, 1, products, products, column);
      } else {
        capacitance.deflation.addColumn(schur, r, column);
      }
      SchurColumns.finish(r, shift, slackRatios[r], column);
      system.setColumn(r, column);
    }
  }

  @Override
  public void solve(double[] x) {
    system.forward(x, 1);
    if (capacitance != null) {
      capacitance.project(x);
    }
    system.backward(x);
  }

  @Override
  public boolean isDeflated() {
    return capacitance != null;
  }

  @Override
  public void withhold(double[][] matrices, double[] scalars, double[] scalarRatios) {
    if (capacitance != null) {
      capacitance.deflation.withhold(matrices[0], scalars, scalarRatios, team.kernels);
    }
  }

  @Override
  public void correct(double[][] matrices, double[] scalars, double[] scalarRatios) {
    if (capacitance != null) {
      capacitance.deflation.correct(matrices[0], scalars, scalarRatios, team.kernels);
    }
  }
}
