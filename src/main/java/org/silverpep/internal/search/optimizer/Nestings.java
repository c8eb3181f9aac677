package org.silverpep.internal.search.optimizer;

import java.util.Random;
import org.silverpep.internal.method.joins.Join;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Schedules made of two shorter ones around a long step, as OBS-S and OBS-F are. Each way of
 * nesting the parts leads to a local optimum of its own, so the search varies the nesting.
 */
final class Nestings {
  private Nestings() {}

  /** Returns a schedule with a random nesting, near the balanced one. */
  static double[] random(int n, boolean closing, Random random) {
    if (n == 0) {
      return new double[0];
    }
    if (random.nextInt(3) == 0) {
      return (closing ? Schedules.obsF(n) : Schedules.obsS(n)).steps();
    }
    int head =
        (int) Math.round((n - 1) * (closing ? 0.7 : 0.5) + (0.4 + 0.1 * n) * random.nextGaussian());
    head = Math.max(0, Math.min(n - 1, head));
    return (closing ? Join.F : Join.S)
        .of(random(head, false, random), random(n - 1 - head, closing, random));
  }

  /** Returns a schedule with one of its nested parts drawn again, and a little noise. */
  static Schedule vary(Schedule schedule, Random random) {
    double[] steps = schedule.steps();
    int low = 0;
    int high = steps.length;
    for (int size = 2 + random.nextInt(steps.length); high - low > size; ) {
      int longest = longest(steps, low, high);
      if (low + random.nextInt(high - low) < longest || longest == high - 1) {
        high = longest;
      } else {
        low = longest + 1;
      }
    }
    boolean closing = high == steps.length && random.nextInt(4) > 0;
    System.arraycopy(random(high - low, closing, random), 0, steps, low, high - low);
    double noise = random.nextBoolean() ? 0.02 : 0.1;
    for (int t = low; t < high; t++) {
      steps[t] *= Math.exp(noise * random.nextGaussian());
    }
    return Schedules.of(steps);
  }

  static int longest(double[] steps, int low, int high) {
    int longest = low;
    for (int t = low; t < high; t++) {
      longest = steps[t] > steps[longest] ? t : longest;
    }
    return longest;
  }
}
