package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Random questions, and the assertions on answers that several tests share. */
public final class Cases {
  private Cases() {}

  /** Returns a generator whose first draws differ even between neighbouring seeds. */
  public static Random random(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static Schedule schedule(Random random, int n) {
    return Schedules.of(random.doubles(n, 0.1, random.nextBoolean() ? 2 : 4).toArray());
  }

  /** Returns a smooth setting with a finite rate. */
  public static Setting setting(Random random) {
    double mu = random.nextBoolean() ? 0 : Math.pow(10, -random.nextDouble(0.2, 3));
    Metric metric = List.of(Metric.values()).get(random.nextInt(3));
    boolean fromGap = random.nextBoolean() && (mu > 0 || metric != Metric.DISTANCE);
    return Setting.DEFAULT
        .withMethod(random.nextInt(3) == 0 ? Method.GD : Method.PROXIMAL)
        .withMetric(metric)
        .withInitial(fromGap ? Initial.GAP : Initial.DISTANCE)
        .withStrongConvexity(mu);
  }

  public static WorstCase solve(Schedule schedule, Setting setting) {
    return Analysis.of(schedule).setting(setting).solve();
  }

  public static String describe(Schedule schedule, Setting setting) {
    return setting.method()
        + " "
        + setting.metric()
        + " from "
        + setting.initial()
        + ", mu = "
        + setting.relativeMu()
        + ", "
        + Arrays.toString(schedule.steps());
  }

  public static String describe(WorstCase worst) {
    return worst + " for " + describe(worst.schedule(), worst.setting());
  }

  /** Asserts that both ends of the bracket are within a relative tolerance of the rate. */
  public static void assertRate(double rate, WorstCase worst, double tolerance) {
    assertEquals(rate, worst.upper(), tolerance * rate, describe(worst));
    assertEquals(rate, worst.lower(), tolerance * rate, describe(worst));
  }

  public static void assertOptimal(double rate, WorstCase worst, double tolerance) {
    assertRate(rate, worst, tolerance);
    assertEquals(Status.OPTIMAL, worst.status(), describe(worst));
  }

  /** Asserts an inequality between non-negative numbers, up to the rounding of computing them. */
  public static void assertAtMost(double small, double large, WorstCase about) {
    assertTrue(small <= large * (1 + 1e-11), small + " > " + large + " in " + describe(about));
  }
}
