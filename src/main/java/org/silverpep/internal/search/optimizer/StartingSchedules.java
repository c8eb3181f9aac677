package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.silverpep.internal.method.joins.Join;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

/** Where the descents begin. */
public final class StartingSchedules {
  private static final List<String> NAMES =
      List.of(
          "best-known",
          "composed",
          "obs-f",
          "obs-s",
          "obs-g",
          "silver",
          "constant",
          "constant:2/(1+mu)",
          "silver-sc",
          "silver-restart",
          "chebyshev",
          "chebyshev:ascending",
          "chebyshev:descending");

  private StartingSchedules() {}

  /** Returns the built-in schedules that exist at this length and mu / L, each once. */
  public static List<Schedule> builtIn(int n, double mu) {
    List<Schedule> schedules = new ArrayList<>();
    for (String name : NAMES) {
      for (Schedule schedule : named(name, n, mu)) {
        if (schedules.stream().noneMatch(other -> Arrays.equals(other.steps(), schedule.steps()))) {
          schedules.add(schedule);
        }
      }
    }
    return schedules;
  }

  static List<Schedule> named(String name, int n, double mu) {
    try {
      return List.of(ScheduleSpec.parse(name).resolve(OptionalInt.of(n), mu, Map.of()));
    } catch (IllegalArgumentException e) {
      return List.of(); // Some exist only for mu > 0, or at certain lengths.
    }
  }

  /**
   * Returns joins of a head, from OBS-S or from a shorter optimum, with OBS-F: the longest first.
   */
  static List<Schedule> joins(int n, int count) {
    List<double[]> heads = new ArrayList<>();
    for (int length = 1; length < n; length++) {
      heads.add(Schedules.obsS(length).steps());
      for (Schedule known : named("best-known", length, 0)) {
        double[] head = Arrays.copyOf(known.steps(), Nestings.longest(known.steps(), 0, length));
        heads.add(head);
        // A head twice as long is such a head, a long step and OBS-S.
        for (int more = Math.max(1, head.length - 2); more <= head.length + 1; more++) {
          heads.add(Join.S.of(head, Schedules.obsS(more).steps()));
        }
      }
    }
    List<Schedule> joins = new ArrayList<>();
    for (double[] head : heads) {
      int tail = n - 1 - head.length;
      if (tail >= 0) {
        joins.add(
            Schedules.of(
                Join.F.of(head, tail == 0 ? new double[0] : Schedules.obsF(tail).steps())));
      }
    }
    // A schedule's rate is near 1 / (4 sum), where it is tight.
    return joins.stream()
        .sorted(Comparator.comparingDouble(join -> -join.sum()))
        .limit(count)
        .toList();
  }

  /** Returns steps that know nothing of the built-in schedules: log-uniform, mostly short. */
  static Schedule random(int n, Random random) {
    return Schedules.of(random.doubles(n).map(u -> 1.2 * Math.pow(1 + n / 2.0, u * u)).toArray());
  }
}
