package org.silverpep.app.cli.options;

import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that state the worst-case question. */
public final class SettingOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "proximal (default), projected or gd (the default for ogm and matrix:FILE).")
  @Nullable Method method;

  @Option(names = "--class", paramLabel = "CLASS", description = "smooth (default) or quadratic.")
  ProblemClass problemClass = Setting.DEFAULT.problemClass();

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      description =
          "What is bounded: gap, F(xn) - F* (default); distance, |xn - x*|^2; or gradient,"
              + " |grad f(xn) + sn|^2.")
  @Nullable Metric metric;

  @Option(
      names = "--initial",
      paramLabel = "START",
      description = "distance, |x0 - x*| <= R (default); or gap, F(x0) - F* <= DELTA.")
  Initial initial = Setting.DEFAULT.initial();

  @Mixin public CurvatureOptions curvature = new CurvatureOptions();

  @Option(names = "-R", paramLabel = "R", description = "The initial distance (default 1).")
  double radius = Setting.DEFAULT.radius();

  @Option(names = "--delta", paramLabel = "DELTA", description = "The initial gap (default 1).")
  double delta = Setting.DEFAULT.delta();

  @Option(names = "--with-start", description = "With --iterate best: x0 counts too.")
  boolean withStart;

  /** Returns the setting. Where no method has a prox step, as OGM has none, gd is implied. */
  public Setting setting(boolean hasProx) {
    boolean smooth = method == null && !hasProx;
    return smooth ? setting().withMethod(Method.GD) : setting();
  }

  /**
   * Returns the setting of a repeated method, whose metric is the distance by default if it
   * contracts.
   */
  public Setting repeated(boolean stronglyConvex) {
    return metric == null && stronglyConvex ? setting().withMetric(Metric.DISTANCE) : setting();
  }

  public Setting setting() {
    return curvature
        .setting()
        .withMethod(method == null ? Setting.DEFAULT.method() : method)
        .withProblemClass(problemClass)
        .withMetric(metric == null ? Setting.DEFAULT.metric() : metric)
        .withInitial(initial)
        .withRadius(radius)
        .withDelta(delta)
        .withStart(withStart);
  }
}
