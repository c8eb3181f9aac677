package org.silverpep.internal.sdp.newton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.Programs;
import org.silverpep.internal.sdp.dense.DenseLayout;
import org.silverpep.internal.sdp.dense.RowPool;
import org.silverpep.internal.sdp.program.Program;

/** One Newton step, against the equations that define it. */
class DirectionsTest {
  static Stream<Program> programs() {
    return Stream.of(
        Programs.largestEigenvalue(5),
        Programs.cycleCut(5, true),
        Programs.cycleCut(7, false),
        Programs.descent(4));
  }

  /** A direction from a point one step past the start, where X and Z are no longer diagonal. */
  private static final class Step implements AutoCloseable {
    final Team team = new Team(Kernels.plain(), 1, Deadline.none());
    final Layout layout;
    final PrimalDualPoint point;
    final RowOperator rows;
    final Residuals residuals;
    final Targets targets;
    final Direction direction;

    Step(Program program, double share, double centring) {
      layout = new DenseLayout(RowPool.of(program), Programs.ones(program), team, new Work());
      point = layout.start();
      NewtonSystem system = layout.system();
      Stepper first = new Stepper(system, 1e-8, false);
      first.assess(point);
      assertTrue(first.step(point, false, false) > 0);
      rows = system.rows();
      residuals = new Residuals(rows.blocks);
      residuals.update(rows, point);
      targets = new Targets(rows.blocks, team);
      targets.aim(point, centring * point.mean());
      direction = new Direction(rows.blocks);
      Directions newton = new Directions(system);
      assertTrue(newton.factor(point, 1));
      newton.solve(point, residuals, share, targets, 3, direction);
    }

    double length() {
      return 0.5 * Math.min(1, Math.min(direction.primalLimit, direction.dualLimit));
    }

    @Override
    public void close() {
      layout.close();
    }
  }

  /** Returns the scalars' dual variables as the multipliers give them, less the point's own. */
  private static double[] dualResidual(Program program, PrimalDualPoint point) {
    double[] prices = new double[program.free.length];
    program.scalarAdjoint(point.multipliers, prices);
    Arrays.setAll(prices, j -> prices[j] - point.prices[j]);
    return prices;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aStepRemovesItsShareOfEachResidual(Program program) {
    try (Step step = new Step(program, 0.8, 0.3)) {
      double[] primal = step.residuals.primal.clone();
      double[] dual = dualResidual(program, step.point);
      double length = step.length();
      assertTrue(step.point.advance(step.direction, length, length, step.team));
      // These come from the rows as they were written, and from no part of the Newton system.
      double[] excesses = Programs.excesses(program, step.layout.primal(step.point, 0));
      for (int r = 0; r < primal.length; r++) {
        assertEquals((1 - 0.8 * length) * primal[r], -excesses[r] - step.point.slacks[r], 1e-10);
      }
      double[] after = dualResidual(program, step.point);
      for (int j = 0; j < dual.length; j++) {
        assertEquals((1 - 0.8 * length) * dual[j], after[j], 1e-10);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theDirectionMeetsTheLinearisedComplementarity(Program program) {
    try (Step step = new Step(program, 1, 0.3)) {
      PrimalDualPoint point = step.point;
      Direction change = step.direction;
      double goal = 0.3 * point.mean();
      double[] spectrum = point.cones[0].spectrum;
      for (int i = 0, ij = 0; i < spectrum.length; i++) {
        for (int j = 0; j < spectrum.length; j++, ij++) {
          // In the scaled basis X = Z = diag(spectrum).
          double product =
              (spectrum[i] + spectrum[j])
                  / 2
                  * (change.matrices[0][ij] + change.dualMatrices[0][ij]);
          assertEquals(i == j ? goal - spectrum[i] * spectrum[i] : 0, product, 1e-10);
        }
      }
      for (int j = 0; j < point.scalars.length; j++) {
        double product =
            point.prices[j] * (point.scalars[j] + change.scalars[j])
                + point.scalars[j] * change.prices[j];
        assertEquals(goal, product, 1e-10);
      }
      for (int r = 0; r < point.slacks.length; r++) {
        double product =
            point.multipliers[r] * (point.slacks[r] + change.slacks[r])
                + point.slacks[r] * change.multipliers[r];
        assertEquals(program.rows.equality[r] ? 0 : goal, product, 1e-10);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void thePrimalLimitIsTheBoundaryOfTheCone(Program program) {
    try (Step step = new Step(program, 1, 0)) {
      double limit = step.direction.primalLimit;
      assertTrue(isInside(step, 0.999 * limit));
      assertFalse(limit < 1 && isInside(step, 1.001 * limit));
    }
  }

  private static boolean isInside(Step step, double length) {
    double[] spectrum = step.point.cones[0].spectrum;
    double[] matrix = Arrays.stream(step.direction.matrices[0]).map(x -> length * x).toArray();
    for (int i = 0; i < spectrum.length; i++) {
      matrix[i * spectrum.length + i] += spectrum[i];
    }
    boolean inside = Kernels.plain().cholesky(spectrum.length, matrix);
    for (int r = 0; r < step.point.slacks.length; r++) {
      inside &= step.point.slacks[r] + length * step.direction.slacks[r] >= 0;
    }
    for (int j = 0; j < step.point.scalars.length; j++) {
      inside &= step.point.scalars[j] + length * step.direction.scalars[j] >= 0;
    }
    return inside;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theGapAfterAStepIsTheOnePredicted(Program program) {
    try (Step step = new Step(program, 1, 0.1)) {
      double before = step.point.gap();
      double predicted = step.point.gapAfter(step.direction, step.length(), step.length());
      assertTrue(step.point.advance(step.direction, step.length(), step.length(), step.team));
      assertEquals(predicted, step.point.gap(), 1e-10 * before);
      assertTrue(predicted < before);
    }
  }
}
