package org.silverpep.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Coordinates;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.Deadline;

/** Reads the order of the samples, and the lengths of the steps, off a form. */
final class SampleOrder {
  /** A move counts as a plain gradient step if it misses one by no more than this share. */
  private static final double PLAIN = 1e-9;

  private SampleOrder() {}

  static WorkingSet workingSet(Shifted problem, Deadline deadline) {
    Form form = problem.form();
    Optional<Family> leader =
        form.families().stream()
            .max(
                Comparator.<Family, Boolean>comparing(family -> family.curvature().smooth())
                    .thenComparingInt(family -> family.samples().size()));
    List<Probe> ticks = leader.map(SampleOrder::ordinary).orElse(List.of());
    Map<String, WorkingSet.Track> tracks = new HashMap<>();
    int last = ticks.size() - 1;
    double others = 0;
    for (Family family : form.families()) {
      if (family.quadratic()) {
        others += Math.pow(family.samples().size(), 2);
      } else {
        Map<Integer, Integer> times = times(family, ticks);
        tracks.put(
            family.name(),
            new WorkingSet.Track(
                family.curvature().smooth(), sample -> times.getOrDefault(sample, 0)));
        last = Math.max(last, times.values().stream().max(Integer::compare).orElse(0));
      }
    }
    for (Row row : form.rows()) {
      if (row.name().j() == Name.NONE || row.equality()) {
        others++;
      } else {
        tracks.putIfAbsent(row.name().family(), new WorkingSet.Track(true, sample -> sample));
        last = Math.max(last, Math.max(row.name().i(), row.name().j()));
      }
    }
    double[] steps = new double[Math.max(0, last)];
    Arrays.fill(steps, 1);
    leader
        .filter(family -> family.curvature().smooth())
        .ifPresent(family -> measure(problem, family, ticks, steps, deadline));
    return new WorkingSet(steps, false, tracks, others);
  }

  private static List<Probe> ordinary(Family family) {
    return family.samples().stream().filter(sample -> sample.number() != Name.STAR).toList();
  }

  private static int newestGradient(Probe sample) {
    Vec gradient = sample.gradient();
    return gradient == null ? -1 : gradient.newest();
  }

  /** A sample's time is the number of the leader's gradients that were known at its point. */
  private static Map<Integer, Integer> times(Family family, List<Probe> ticks) {
    Map<Integer, Integer> times = new HashMap<>();
    int time = 0;
    for (Probe sample : ordinary(family)) {
      while (time < ticks.size() - 1 && newestGradient(ticks.get(time)) <= sample.x().newest()) {
        time++;
      }
      times.put(sample.number(), time);
    }
    return times;
  }

  /** Finds the steps in units of 1/L. A move that has momentum is left at 1. */
  private static void measure(
      Shifted problem, Family family, List<Probe> ticks, double[] steps, Deadline deadline) {
    for (int t = 0; t + 1 < ticks.size(); t++) {
      deadline.count(50.0 * problem.order());
      Vec written = ticks.get(t).gradient();
      if (written == null) {
        continue;
      }
      Coordinates gradient = problem.coordinates(written);
      Coordinates move =
          problem.coordinates(ticks.get(t).x()).minus(problem.coordinates(ticks.get(t + 1).x()));
      int own = gradient.end() - 1;
      double step = move.rounded(own) / gradient.rounded(own);
      boolean plain = Double.isFinite(step);
      for (int k = Math.max(0, own - 2); k < own; k++) {
        plain &=
            Math.abs(move.rounded(k) - step * gradient.rounded(k))
                <= PLAIN * Math.abs(move.rounded(k));
      }
      steps[t] = plain ? step * family.curvature().smoothness() / family.curvature().unit() : 1;
    }
  }
}
