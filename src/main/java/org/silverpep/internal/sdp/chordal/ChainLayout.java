package org.silverpep.internal.sdp.chordal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.newton.Blocks;
import org.silverpep.internal.sdp.newton.Layout;
import org.silverpep.internal.sdp.newton.NewtonSystem;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;

/** A program as a {@link Chain}. Its points give upper bounds, and are only nearly feasible. */
public final class ChainLayout implements Layout {
  private final Chain chain;
  private final Team team;
  private final ChainSystem system;

  /** Lays out a chain. The team ends with this. */
  public ChainLayout(Chain chain, Team team, Work work) {
    this.chain = chain;
    this.team = team;
    system = new ChainSystem(chain, team, work);
  }

  @Override
  public PrimalDualPoint start() {
    Blocks blocks = chain.blocks;
    double[][] factors = chain.bases.factors(chain.scale.lengths);
    double[] scalars = new double[chain.originals.length];
    Arrays.setAll(scalars, j -> chain.scale.scalars[chain.originals[j]]);
    double[] sizes = new double[blocks.size + 1];
    for (int k = 0; k < factors.length; k++) {
      ScaledRows rows = system.rows().scaled[k];
      rows.rescale(factors[k], team.kernels);
      for (int r = 0; r < blocks.places[k].length; r++) {
        sizes[blocks.places[k][r]] += rows.size(r, scalars);
      }
    }
    Arrays.setAll(sizes, r -> sizes[r] > 0 ? sizes[r] : 1);
    return new PrimalDualPoint(blocks, factors, scalars, sizes);
  }

  @Override
  public NewtonSystem system() {
    return system;
  }

  @Override
  public int rows() {
    return chain.program.size();
  }

  @Override
  public Dual dual(PrimalDualPoint point, double value) {
    int[] rows = IntStream.range(0, rows()).toArray();
    double[] weights = Arrays.copyOf(point.multipliers, rows());
    return new Dual(chain.program, rows, weights, value, primal(point, Double.NaN));
  }

  @Override
  public Primal primal(PrimalDualPoint point, double value) {
    double[] scalars = new double[chain.program.free.length];
    for (int j = 0; j < chain.originals.length; j++) {
      scalars[chain.originals[j]] = point.scalars[j];
    }
    double[][] factors = new double[point.cones.length][];
    Arrays.setAll(factors, k -> point.cones[k].factor());
    Completion completion = new Completion(chain.bases.bases, factors);
    return new Primal(completion.dimension, completion::factor, scalars, Double.NaN);
  }

  @Override
  public void close() {
    team.close();
    system.close();
  }
}
