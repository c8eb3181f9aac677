package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Schedules of n positive steps, for a given mu / L. */
record FreeSteps(int n, double mu) implements SearchSpace {
  @Override
  public Schedule method(double[] point) {
    return Schedules.of(point).named("optimized");
  }

  @Override
  public double[] widths(double[] point) {
    return point;
  }

  @Override
  public double[] of(Schedule method) {
    if (method.memory().isPresent()) {
      throw new IllegalArgumentException(
          "the search is among schedules, and "
              + method.name()
              + " has momentum; give another start, or --memory full");
    }
    return method.steps();
  }

  @Override
  public List<double[]> builtIn(int joins) {
    return Stream.concat(
            StartingSchedules.builtIn(n, mu).stream(), StartingSchedules.joins(n, joins).stream())
        .map(Schedule::steps)
        .toList();
  }

  /** The new steps go at the end, at the start, or before the last step. */
  @Override
  public List<double[]> after(Schedule shorter) {
    double[] steps = of(shorter);
    List<double[]> starts = new ArrayList<>();
    for (int place : new TreeSet<>(List.of(0, steps.length - 1, steps.length))) {
      double[] longer = new double[n];
      Arrays.fill(longer, 1.5);
      System.arraycopy(steps, 0, longer, 0, place);
      System.arraycopy(steps, place, longer, n - steps.length + place, steps.length - place);
      starts.add(longer);
    }
    return starts;
  }

  @Override
  public double[] random(Random random) {
    return StartingSchedules.random(n, random).steps();
  }

  @Override
  public double[] vary(double[] point, Random random) {
    return Nestings.vary(Schedules.of(point), random).steps();
  }
}
