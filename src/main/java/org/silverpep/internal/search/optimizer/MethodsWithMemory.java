package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.analysis.Method;
import org.silverpep.internal.method.Coefficients;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.schedule.StepMatrix;

/** What the searches among methods with memory share: their starts, and their prox. */
abstract class MethodsWithMemory implements SearchSpace {
  private static final List<String> NAMES =
      List.of("optista", "ogm", "pogm", "fista", "nesterov", "triple-momentum", "heavy-ball");

  final int n;
  final boolean composite;

  /** Whether gradients may be taken at other points than the iterates. */
  final boolean looksAhead;

  private final double mu;

  MethodsWithMemory(SearchOptions plan, boolean looksAhead) {
    n = plan.n;
    mu = plan.setting.relativeMu();
    composite = plan.setting.method() != Method.GD;
    this.looksAhead = looksAhead;
  }

  /** Returns the numbers of a matrix, or of a method close to it if it is not among these. */
  abstract double[] nearest(StepMatrix matrix);

  /** The first n numbers are the steps, which stay positive. */
  @Override
  public final double[] widths(double[] point) {
    double[] widths = new double[point.length];
    Arrays.setAll(widths, p -> p < n ? point[p] : 0.5 + Math.abs(point[p]) / 2);
    return widths;
  }

  @Override
  public double[] of(Schedule method) {
    return nearest(Coefficients.of(method));
  }

  @Override
  public final List<double[]> builtIn(int joins) {
    List<Schedule> methods = new ArrayList<>(StartingSchedules.builtIn(n, mu));
    NAMES.forEach(name -> methods.addAll(StartingSchedules.named(name, n, mu)));
    return methods.stream().map(this::of).toList();
  }

  /** Each new step repeats the last one, with its memory moved on, or is a plain step of 1. */
  @Override
  public final List<double[]> after(Schedule shorter) {
    StepMatrix matrix = Coefficients.of(shorter);
    return Stream.of(true, false)
        .map(
            repeat ->
                nearest(
                    StepMatrix.proximal(
                        longer(matrix.gradients(), 1, repeat),
                        longer(matrix.subgradients(), 1, repeat),
                        longer(matrix.lookaheadGradients(), 0, repeat),
                        longer(matrix.lookaheadSubgradients(), 0, repeat))))
        .toList();
  }

  private double[][] longer(double[][] rows, int diagonal, boolean repeat) {
    double[] last = rows[rows.length - 1];
    double[][] longer = Arrays.copyOf(rows, n);
    for (int t = rows.length; t < n; t++) {
      longer[t] = new double[t + diagonal];
      if (repeat) {
        System.arraycopy(last, 0, longer[t], longer[t].length - last.length, last.length);
      } else if (diagonal == 1) {
        longer[t][t] = 1;
      }
    }
    return longer;
  }

  @Override
  public final double[] random(Random random) {
    return vary(of(Schedules.of(random.doubles(n, 0.7, 1.8).toArray())), random);
  }

  @Override
  public final double[] vary(double[] point, Random random) {
    double noise = random.nextBoolean() ? 0.1 : 0.25;
    double[] varied = point.clone();
    for (int p = 0; p < point.length; p++) {
      double change = noise * random.nextGaussian();
      varied[p] = p < n ? point[p] * Math.exp(change) : point[p] + change * n / point.length;
    }
    return varied;
  }

  final double[][] triangle(int diagonal) {
    return IntStream.range(0, n).mapToObj(t -> new double[t + diagonal]).toArray(double[][]::new);
  }

  final Schedule named(StepMatrix matrix) {
    return Schedules.of(matrix).named("optimized");
  }
}
