package org.silverpep.internal.sdp.chain;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.silverpep.internal.linalg.Front;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.sdp.Cost;
import org.silverpep.internal.sdp.Program;
import org.silverpep.internal.sdp.Tuning;
import org.silverpep.internal.sdp.Work;
import org.silverpep.internal.sdp.newton.Iterate;
import org.silverpep.internal.sdp.newton.NewtonSystem;
import org.silverpep.internal.sdp.newton.Products;
import org.silverpep.internal.sdp.newton.RowOperator;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.newton.SchurColumns;

/**
 * The block-tridiagonal Schur matrix of a chain. Each block's own rows are eliminated first, all at
 * once. Then two threads eliminate the links, from both ends to the middle.
 */
final class ChainSystem implements NewtonSystem, AutoCloseable {
  private final Chain chain;
  private final Team team;
  private final Work work;
  private final RowOperator rows;
  private final Part[] parts;
  private double[] scalarRatios = {};
  private double[] slackRatios = {};

  /** One block's front. */
  private final class Part {
    final int block;
    final int[] places;

    /** How many rows the front eliminates, and how many links it passes towards the middle. */
    final int eliminated;

    final int passed;
    final Front front;
    final SchurColumns schur;
    final Products products;
    final double[] vector;
    double shift = Tuning.FIRST_SHIFT;
    boolean ready;

    Part(int block) {
      this.block = block;
      Program program = chain.blocks.programs[block];
      places = chain.blocks.places[block];
      passed = block == chain.middle ? 0 : chain.links[block < chain.middle ? block + 1 : block];
      eliminated = program.size() - passed;
      front = team.kernels.front(program.size());
      schur = new SchurColumns(program);
      products = new Products(program, double[]::new);
      vector = new double[program.size()];
    }

    /** Fills the front and eliminates the block's own rows. */
    boolean fill() {
      for (int r = 0; r < vector.length; r++) {
        schur.begin(r, 1, scalarRatios, vector);
        schur.add(r, 1, products, products, vector);
        SchurColumns.finish(r, shift, slackRatios[places[r]], vector);
        front.setColumn(r, vector);
      }
      return front.eliminate(0, chain.own[block]);
    }

    /** Eliminates the links away from the middle, with a larger shift for as long as that fails. */
    boolean finish() {
      while (!(ready && takeLinks())) {
        shift *= 10;
        if (shift > Tuning.LAST_SHIFT) {
          return false;
        }
        team.brake.check();
        ready = fill();
      }
      return true;
    }

    private boolean takeLinks() {
      int at = chain.own[block];
      if (block <= chain.middle && block > 0) {
        front.add(at, parts[block - 1].front, chain.links[block]);
        at += chain.links[block];
      }
      if (block >= chain.middle && block + 1 < parts.length) {
        front.add(at, parts[block + 1].front, chain.links[block + 1]);
      }
      return front.eliminate(chain.own[block], eliminated);
    }

    /** The two sides end on different links, so they never write the same entry. */
    void forward(double[] x) {
      gather(x);
      front.forward(eliminated, vector);
      scatter(x, vector.length);
    }

    void backward(double[] x) {
      gather(x);
      front.backward(eliminated, vector);
      scatter(x, eliminated);
    }

    private void gather(double[] x) {
      for (int r = 0; r < vector.length; r++) {
        vector[r] = x[places[r]];
      }
    }

    private void scatter(double[] x, int count) {
      for (int r = 0; r < count; r++) {
        x[places[r]] = vector[r];
      }
    }
  }

  ChainSystem(Chain chain, Team team, Work work) {
    this.chain = chain;
    this.team = team;
    this.work = work;
    Program[] programs = chain.blocks.programs;
    ScaledRows[] scaled = new ScaledRows[programs.length];
    Arrays.setAll(scaled, k -> new ScaledRows(programs[k], double[]::new));
    rows = new RowOperator(chain.blocks, scaled, team);
    parts = new Part[programs.length];
    Arrays.setAll(parts, Part::new);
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
  public boolean factor(Iterate point, double gap, double[] scalars, double[] slacks) {
    scalarRatios = scalars;
    slackRatios = slacks;
    long start = System.nanoTime();
    team.each(
        parts.length,
        (k, kernels) -> {
          parts[k].products.update(rows.scaled[k], rows.scaled[k].vectors, kernels);
          parts[k].ready = parts[k].fill();
        });
    AtomicBoolean failed = new AtomicBoolean();
    inwards(
        part -> {
          team.brake.check();
          if (!failed.get() && !part.finish()) {
            failed.set(true);
          }
        });
    work.choleskyNanos += System.nanoTime() - start;
    return !failed.get();
  }

  @Override
  public void solve(double[] x) {
    inwards(part -> part.forward(x));
    parts[chain.middle].backward(x);
    team.each(
        2,
        (side, kernels) -> {
          int step = side == 0 ? -1 : 1;
          for (int k = chain.middle + step; k >= 0 && k < parts.length; k += step) {
            parts[k].backward(x);
          }
        });
  }

  private void inwards(Consumer<Part> action) {
    team.each(
        2,
        (side, kernels) -> {
          int step = side == 0 ? 1 : -1;
          for (int k = side == 0 ? 0 : parts.length - 1; k != chain.middle; k += step) {
            action.accept(parts[k]);
          }
        });
    action.accept(parts[chain.middle]);
  }

  @Override
  public void close() {
    for (Part part : parts) {
      part.front.close();
    }
  }
}
