package org.silverpep.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One declared function or operator, and the samples taken of it. */
final class Oracle {
  final Problem problem;
  final String name;
  final FunctionClass conditions;
  final List<Sample> samples = new ArrayList<>();

  /** Whether the infimum is known to be 0, which makes the unknown values non-negative. */
  boolean shifted;

  int nextNumber;

  private @Nullable Expression firstValue;
  private final @Nullable OperatorClass operatorClass;
  private final IdentityHashMap<Point, Sample> byPoint = new IdentityHashMap<>();
  private final Map<String, Point> auxiliaries = new HashMap<>();

  Oracle(
      Problem problem,
      String name,
      FunctionClass conditions,
      @Nullable OperatorClass operatorClass) {
    this.problem = problem;
    this.name = name;
    this.conditions = conditions;
    this.operatorClass = operatorClass;
  }

  /** Returns the latest sample at a point, or a new one. */
  Sample at(Point x) {
    problem.requireOwn(x.problem);
    Sample known = byPoint.get(x);
    // The analysis of a schedule numbers its samples by iterate, even where two coincide.
    for (int k = samples.size() - 1; known == null && !shifted && k >= 0; k--) {
      if (Arrays.stream(x.minus(samples.get(k).x()).coordinates()).allMatch(c -> c == 0)) {
        known = samples.get(k);
      }
    }
    return known != null ? known : add(x, null, false);
  }

  /** Adds a sample, with an unknown gradient unless one is given. The first solution is named *. */
  Sample add(Point x, @Nullable Point gradient, boolean solution) {
    boolean star = solution && samples.stream().noneMatch(sample -> sample.number == Sample.STAR);
    int number = star ? Sample.STAR : nextNumber++;
    Sample sample;
    if (conditions instanceof CurvatureClass curved) {
      sample = curved.sample(this, number, x, gradient);
    } else {
      Point slope = gradient == null ? unknownPoint(number, slopeExtent(x)) : gradient;
      Expression value =
          operatorClass == null ? unknownValue(number, slopeExtent(x)) : Expression.zero(problem);
      sample = new Sample(number, x, slope, value, null);
    }
    samples.add(sample);
    byPoint.put(x, sample);
    return sample;
  }

  /** Returns how fast the gradient can change, or 0 where the class does not say. */
  double curvature() {
    if (conditions instanceof CurvatureClass curved) {
      return Double.isFinite(curved.smoothness) ? curved.smoothness : curved.mu;
    }
    if (operatorClass instanceof Lipschitz lipschitz) {
      return lipschitz.constant;
    }
    return operatorClass instanceof Cocoercive cocoercive ? 1 / cocoercive.beta : 0;
  }

  Extent slopeExtent(Point x) {
    if (conditions instanceof LipschitzConvex lipschitz) {
      return new Extent(lipschitz.bound, true, null);
    }
    // A function with no scale of its own has slopes that balance those of the others.
    double curvature = curvature() > 0 ? curvature() : problem.curvature();
    return Extent.near(x, curvature > 0 ? curvature : 1);
  }

  Point unknownPoint(int number, Extent extent) {
    return problem.unknownPoint(new Unknown(name, number, extent));
  }

  Expression unknownValue(int number, Extent extent) {
    Expression value = problem.unknownScalar(new Unknown(name, number, extent), !shifted);
    if (firstValue == null) {
      firstValue = shifted ? Expression.zero(problem) : value;
      return value;
    }
    return firstValue.plus(value);
  }

  /** Returns a point less the one from which this function's curvature is measured. */
  Point relative(Point x) {
    return shifted ? x : samples.isEmpty() ? problem.origin() : x.minus(samples.get(0).x());
  }

  /** Returns the vector that a semidefinite condition has for a sample. */
  Point auxiliary(String label, Sample sample) {
    return auxiliaries.computeIfAbsent(
        label + "(" + sample.number,
        key -> unknownPoint(sample.number, Extent.near(sample.x(), 1)));
  }
}
