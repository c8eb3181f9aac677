package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.analysis.Cases.assertAtMost;
import static org.silverpep.analysis.Cases.assertRate;
import static org.silverpep.analysis.Cases.describe;
import static org.silverpep.analysis.Cases.solve;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.schedule.Schedule;

class RatePropertiesTest {
  static IntStream seeds() {
    return IntStream.range(0, 80);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ratesAreOrderedAsTheClassesAreNested(int seed) {
    Random random = Cases.random(seed);
    Schedule schedule = Cases.schedule(random, 1 + random.nextInt(7));
    Setting setting = Cases.setting(random).withMethod(Method.PROXIMAL);
    double largerMu = setting.relativeMu() + 0.3 * random.nextDouble();
    WorstCase proximal = solve(schedule, setting);
    WorstCase plain = solve(schedule, setting.withMethod(Method.GD));
    WorstCase stronger = solve(schedule, setting.withStrongConvexity(largerMu));
    for (WorstCase worst : List.of(proximal, plain, stronger)) {
      assertTrue(0 <= worst.lower() && worst.lower() <= worst.upper(), describe(worst));
      assertRate(worst.rate(), worst, worst.status() == Status.OPTIMAL ? 1e-7 : 1e-5);
      assertAtMost(worst.lower(), proximal.upper(), worst);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRunOnALineBeatsTheUpperBound(int seed) {
    Random random = Cases.random(1000 + seed);
    Schedule schedule = Cases.schedule(random, 1 + random.nextInt(7));
    Setting setting = Cases.setting(random);
    WorstCase worst = solve(schedule, setting);
    double mu = setting.relativeMu();
    for (int k = 0; k <= 400; k++) {
      double size = Math.pow(10, k / 100.0 - 3);
      assertAtMost(run(worst, mu + (1 - mu) * k / 400, 1e9, 0), worst.upper(), worst);
      assertAtMost(run(worst, 1, size, 0), worst.upper(), worst);
      if (setting.method() != Method.GD) {
        assertAtMost(run(worst, mu, 1e9, size), worst.upper(), worst);
        assertAtMost(run(worst, 1, random.nextDouble(), size), worst.upper(), worst);
      }
    }
  }

  /**
   * Runs from 1 on a Huber function with the given curvature up to the knee and mu beyond it. A
   * positive slope adds slope * x and keeps x on the half-line x >= 0. The minimum is 0, at 0.
   */
  private static double run(WorstCase worst, double curvature, double knee, double slope) {
    Setting setting = worst.setting();
    double mu = setting.relativeMu();
    DoubleUnaryOperator clip = x -> Math.max(-knee, Math.min(knee, x));
    DoubleUnaryOperator value =
        x -> {
          double inner = clip.applyAsDouble(x);
          return mu * x * x / 2 + (curvature - mu) * inner * (x - inner / 2) + slope * x;
        };
    DoubleUnaryOperator gradient = x -> mu * x + (curvature - mu) * clip.applyAsDouble(x) + slope;
    double x = 1;
    double normal = 0;
    for (double step : worst.schedule().steps()) {
      double moved = x - step * gradient.applyAsDouble(x);
      x = slope > 0 ? Math.max(0, moved) : moved;
      normal = (moved - x) / step;
    }
    double end =
        switch (setting.metric()) {
          case GAP -> value.applyAsDouble(x);
          case DISTANCE -> x * x;
          case GRADIENT -> Math.pow(gradient.applyAsDouble(x) + normal, 2);
        };
    return end == 0 || setting.initial() == Initial.DISTANCE ? end : end / value.applyAsDouble(1);
  }
}
