package org.silverpep.internal.sdp.dense;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.newton.Blocks;
import org.silverpep.internal.sdp.newton.Layout;
import org.silverpep.internal.sdp.newton.NewtonSystem;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

/** A program as one block, whose rows can change between iterations. */
public final class DenseLayout implements Layout {
  private final RowPool pool;
  private final Scale scale;
  private final Team team;
  private final Work work;
  private final Workspace workspace;
  private @Nullable DenseSystem system;

  /** Lays out the rows that a pool holds. The team ends with this. */
  public DenseLayout(RowPool pool, Scale scale, Team team, Work work) {
    this.pool = pool;
    this.scale = scale;
    this.team = team;
    this.work = work;
    workspace = new Workspace(team.kernels);
  }

  @Override
  public PrimalDualPoint start() {
    Program program = pool.program();
    double[] factor = new double[program.order * program.order];
    for (int k = 0; k < program.order; k++) {
      factor[k * program.order + k] = scale.lengths[k];
    }
    return new PrimalDualPoint(
        Blocks.of(program), new double[][] {factor}, scale.scalars, scale.rowSizes(program));
  }

  @Override
  public NewtonSystem system() {
    system = new DenseSystem(pool.program(), workspace, team, work);
    return system;
  }

  @Override
  public int rows() {
    return pool.program().size();
  }

  @Override
  public Dual dual(PrimalDualPoint point, double value) {
    return pool.dual(point.multipliers, value, primal(point, Double.NaN));
  }

  @Override
  public Primal primal(PrimalDualPoint point, double value) {
    double[] factor = point.cones[0].factor();
    return new Primal(point.cones[0].order, () -> factor, point.scalars.clone(), value);
  }

  @Override
  public boolean meetsOtherRows(PrimalDualPoint point) {
    return pool.check(Objects.requireNonNull(system).rows().scaled[0], point, team.deadline);
  }

  @Override
  public boolean exchange(PrimalDualPoint point, double near) {
    return pool.exchange(point, near);
  }

  @Override
  public void close() {
    team.close();
    workspace.close();
  }
}
