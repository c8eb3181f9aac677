package org.silverpep.search;

import java.util.Arrays;
import java.util.Random;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Schedules made of two shorter ones around a long step, as OBS-S and OBS-F are. Each way of
 * nesting the parts leads to a local optimum of its own, so the search varies the nesting.
 */
final class Joins {
  private Joins() {}

  /** Joins two parts with the step that is best for plain GD; a closing join ends a schedule. */
  static double[] join(double[] head, double[] tail, boolean closing) {
    double a = 1 / (1 + Arrays.stream(head).sum());
    double b = 1 / (1 + (closing ? 2 : 1) * Arrays.stream(tail).sum());
    double[] steps = Arrays.copyOf(head, head.length + 1 + tail.length);
    steps[head.length] =
        closing
            ? 1 + (Math.sqrt(a * a + 8 * a * b) - a) / (4 * a * b)
            : 1 + (Math.sqrt(a * a + 6 * a * b + b * b) - a - b) / (2 * a * b);
    System.arraycopy(tail, 0, steps, head.length + 1, tail.length);
    return steps;
  }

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
    return join(random(head, false, random), random(n - 1 - head, closing, random), closing);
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
