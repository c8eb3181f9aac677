package org.silverpep.internal.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.Observer;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.dense.RowPool;
import org.silverpep.internal.sdp.ipm.InteriorPoint;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;
import org.silverpep.internal.sdp.program.Scale;

class RowPoolTest {
  /** The lower envelope of 200 tangents: only two of them hold at the optimum. */
  @Test
  void solvesWithinACapacityByDroppingSlackRows() {
    ProgramBuilder builder = new ProgramBuilder();
    int e = builder.vector(new double[] {1});
    int count = 200;
    for (int r = 0; r < count; r++) {
      double angle = Math.PI / 2 * (r + 0.5) / count;
      builder.term(Math.cos(angle), e, e, ProgramBuilder.ZERO);
      builder.scalar(Math.sin(angle), 0);
      builder.constraint(1, false);
    }
    builder.term(1, e, e, ProgramBuilder.ZERO);
    builder.scalar(1, 0);
    Program program = builder.maximise(0, 1, new boolean[1]);
    Bracket bracket = new Bracket();
    Work work = new Work();
    Observer quiet =
        new Observer() {
          @Override
          public void iterated(int rows) {}

          @Override
          public boolean stop() {
            return false;
          }
        };
    int[] first =
        java.util.stream.IntStream.range(0, 30).map(r -> r < 15 ? r : count + 14 - r).toArray();
    new InteriorPoint(Kernels.plain(), 1, 1e-7, quiet, bracket, work)
        .solve(
            new RowPool(program, first, 32), new Scale(new double[] {1}, new double[] {1}, false));
    double exact = Math.sqrt(2) / Math.cos(Math.PI / 4 / count);
    assertEquals(32, work.mostRows());
    assertTrue(bracket.lower() <= exact && exact <= bracket.upper());
    assertTrue(bracket.width() <= 1e-7, "width " + bracket.width());
  }
}
