package org.silverpep.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.simulation.Quantity.DISTANCE;
import static org.silverpep.simulation.Quantity.GAP;
import static org.silverpep.simulation.Quantity.GRADIENT;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class InstanceTest {
  private record Parabola(double curvature, double smoothness) implements SmoothTerm {
    @Override
    public double value(double[] x) {
      return 7 + curvature * (x[0] - 2) * (x[0] - 2) / 2;
    }

    @Override
    public void gradient(double[] x, double[] into) {
      into[0] = curvature * (x[0] - 2);
    }

    Instance instance(double minimiser) {
      return Instance.of(this, ProximableTerm.zero(), new double[] {5}, new double[] {minimiser});
    }
  }

  @Test
  void tightInstancesMatchTheirClosedForms() {
    for (int k = 1; k <= 15; k++) {
      Schedule silver = Schedules.silver((1 << k) - 1);
      double power = 4 * Math.pow(Schedules.RHO, k);
      assertEquals(
          1, Instance.halfLine(silver).run(silver).ratio(GAP, DISTANCE) * (power - 4), 1e-10);
      assertEquals(1, Instance.huber(silver).run(silver).ratio(GAP, DISTANCE) * (power - 2), 1e-10);
    }
  }

  @Test
  void ratiosOnAParabolaDoNotDependOnL() {
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double smoothness = Math.pow(10, 4 * random.nextDouble());
      double lambda = 0.1 + 0.2 * random.nextDouble();
      double[] steps = random.doubles(3, 0.1, 2).toArray();
      double shrink = 1;
      for (double step : steps) {
        shrink *= Math.pow(1 - step * lambda, 2);
      }
      History run =
          new Parabola(lambda * smoothness, smoothness).instance(2).run(Schedules.of(steps));
      assertEquals(shrink, run.ratio(DISTANCE, DISTANCE), 1e-12);
      assertEquals(shrink * lambda / 2, run.ratio(GAP, DISTANCE), 1e-12);
      assertEquals(shrink * lambda * lambda, run.ratio(GRADIENT, DISTANCE), 1e-12);
      assertEquals(shrink * 2 / lambda, run.ratio(DISTANCE, GAP), 1e-12);
      assertEquals(shrink, run.ratio(GAP, GAP), 1e-12);
      assertEquals(shrink * 2 * lambda, run.ratio(GRADIENT, GAP), 1e-12);
    }
  }

  @Test
  void theGradientIncludesTheSubgradientOfTheProx() {
    // The slope is 1/2. The second step ends at the wall: s = -1/4, and (1/2 - 1/4)^2 = 1/16.
    History run = Instance.halfLine(Schedules.of(1)).run(Schedules.of(1, 2, 1));
    assertEquals(0.25, run.values(GRADIENT)[1]);
    assertEquals(0.0625, run.values(GRADIENT)[2]);
    assertEquals(0, run.values(GRADIENT)[3]);
  }

  @Test
  void divergenceIsReported() {
    Instance parabola = new Parabola(1, 1).instance(2);
    History run = parabola.run(Schedules.constant(2000, 3));
    assertTrue(run.diverged());
    assertEquals(Double.POSITIVE_INFINITY, run.ratio(GAP, DISTANCE));
    assertTrue(Double.isFinite(run.values(GAP)[run.completed()]));
    History brief = parabola.run(Schedules.constant(5, 3));
    assertTrue(brief.movedAway() && !brief.diverged());
  }

  @Test
  void aFalseMinimiserIsRefusedHoweverFlatTheFunction() {
    assertThrows(IllegalArgumentException.class, () -> new Parabola(1, 1).instance(2.001));
    assertThrows(IllegalArgumentException.class, () -> new Parabola(1e-9, 1).instance(2.1));
  }
}
