package org.silverpep.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;

/** One declared function or operator, and the samples taken of it. */
final class Oracle {
  final Problem problem;
  final String name;
  final FunctionClass conditions;
  final List<Sample> samples = new ArrayList<>();
  private final @Nullable OperatorClass operatorClass;
  private final Map<DoubleBuffer, Sample> latest = new HashMap<>();
  private int nextNumber;
  private boolean hasSolution;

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
    Sample known = latest.get(problem.places.key(x));
    return known != null ? known : add(x, null, false);
  }

  /** Adds a sample, with an unknown gradient unless one is given. The first solution is named *. */
  Sample add(Point x, @Nullable Point gradient, boolean solution) {
    int number = solution && !hasSolution ? Name.STAR : nextNumber++;
    hasSolution |= solution;
    boolean valued = operatorClass == null && !(conditions instanceof Indicator);
    Sample sample =
        new Sample(
            number,
            x,
            gradient == null ? problem.vector() : gradient,
            valued ? problem.scalar() : Expression.zero(problem));
    samples.add(sample);
    latest.put(problem.places.key(x), sample);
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
}
