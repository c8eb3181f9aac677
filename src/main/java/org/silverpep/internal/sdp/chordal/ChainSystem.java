package org.silverpep.internal.sdp.chordal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.newton.Deflation;
import org.silverpep.internal.sdp.newton.NewtonSystem;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.newton.RowOperator;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.program.Cost;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * The block-tridiagonal Schur matrix of a chain. Each block's own rows are eliminated first, all at
 * once. Then two threads eliminate the links, from both ends to the middle.
 */
final class ChainSystem implements NewtonSystem, AutoCloseable {
  private final Chain chain;
  private final Team team;
  private final Work work;
  private final RowOperator rows;
  private final BlockElimination[] blocks;
  private boolean deflated;
  private double shift = Tuning.FIRST_SHIFT;

  ChainSystem(Chain chain, Team team, Work work) {
    this.chain = chain;
    this.team = team;
    this.work = work;
    Program[] programs = chain.blocks.programs;
    ScaledRows[] scaled = new ScaledRows[programs.length];
    Arrays.setAll(scaled, k -> new ScaledRows(programs[k], double[]::new));
    rows = new RowOperator(chain.blocks, scaled, team);
    blocks = new BlockElimination[programs.length];
    Arrays.setAll(blocks, k -> new BlockElimination(chain, k, scaled[k]));
    for (int k = 1; k <= chain.middle; k++) {
      blocks[k].follow(blocks[k - 1]);
    }
    for (int k = chain.middle; k + 1 < blocks.length; k++) {
      blocks[k].follow(blocks[k + 1]);
    }
  }

  @Override
  public RowOperator rows() {
    return rows;
  }

  @Override
  public int correctors() {
    Program typical = chain.blocks.programs[chain.middle];
    return Cost.correctors(typical.order, typical.size());
  }

  @Override
  public boolean factor(
      PrimalDualPoint point, double gap, double[] scalarRatios, double[] slackRatios) {
    double kept = Deflation.share(point, gap);
    if (!deflated && kept < 1) {
      deflated = true;
      shift = Tuning.FIRST_SHIFT;
    }
    team.each(blocks.length, (k, kernels) -> blocks[k].prepare(point.cones[k], kept, kernels));
    long start = System.nanoTime();
    // A pivot that fails is mostly the fault of an earlier block, so all share the shift.
    while (shift <= Tuning.LAST_SHIFT && !eliminate(scalarRatios, slackRatios)) {
      shift *= 10;
    }
    work.choleskyNanos += System.nanoTime() - start;
    return shift <= Tuning.LAST_SHIFT;
  }

  private boolean eliminate(double[] scalarRatios, double[] slackRatios) {
    AtomicBoolean failed = new AtomicBoolean();
    team.each(
        blocks.length,
        (k, kernels) -> {
          if (!failed.get() && !blocks[k].begin(scalarRatios, slackRatios, shift, kernels)) {
            failed.set(true);
          }
        });
    inwards(
        block -> {
          team.deadline.check();
          if (!failed.get() && !block.finish(shift)) {
            failed.set(true);
          }
        });
    return !failed.get();
  }

  @Override
  public void solve(double[] x) {
    inwards(block -> block.forward(x));
    blocks[chain.middle].backward(x);
    team.each(
        2,
        (side, kernels) -> {
          int step = side == 0 ? -1 : 1;
          for (int k = chain.middle + step; k >= 0 && k < blocks.length; k += step) {
            blocks[k].backward(x);
          }
        });
  }

  private void inwards(Consumer<BlockElimination> action) {
    team.each(
        2,
        (side, kernels) -> {
          int step = side == 0 ? 1 : -1;
          for (int k = side == 0 ? 0 : blocks.length - 1; k != chain.middle; k += step) {
            action.accept(blocks[k]);
          }
        });
    action.accept(blocks[chain.middle]);
  }

  @Override
  public boolean isDeflated() {
    return deflated;
  }

  @Override
  public void withhold(double[][] matrices, double[] scalars, double[] scalarRatios) {
    if (deflated) {
      team.each(
          blocks.length,
          (k, kernels) ->
              blocks[k].deflation().withhold(matrices[k], scalars, scalarRatios, kernels));
    }
  }

  @Override
  public void correct(double[][] matrices, double[] scalars, double[] scalarRatios) {
    if (deflated) {
      team.each(
          blocks.length,
          (k, kernels) ->
              blocks[k].deflation().correct(matrices[k], scalars, scalarRatios, kernels));
    }
  }

  @Override
  public void close() {
    for (BlockElimination block : blocks) {
      block.close();
    }
  }
}
