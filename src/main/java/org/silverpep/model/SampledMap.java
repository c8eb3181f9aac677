package org.silverpep.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;

/** One declared function or operator, and the samples taken of it. */
final class SampledMap {
  final Problem problem;
  final String name;
  final FunctionClass conditions;
  final List<Sample> samples = new ArrayList<>();
  final @Nullable OperatorClass operatorClass;
  private final Map<DoubleBuffer, Sample> latest = new HashMap<>();

  /** Whether the model has asked for a value, and not only for gradients. */
  boolean valuesUsed;

  /** Of a {@link Linear} operator, once it is asked for. */
  @Nullable SampledMap transpose;

  /** Of a {@link NonExpansive} operator, once it is asked for. */
  @Nullable Point displacement;

  private int nextNumber;
  private boolean hasSolution;

  SampledMap(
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
    Point slope = gradient == null ? unknownGradient(x) : gradient;
    Sample sample = new Sample(number, solution, x, slope, value(x, slope));
    samples.add(sample);
    latest.put(problem.places.key(x), sample);
    return sample;
  }

  /**
   * Once there is a displacement v, the unknown is x - Tx - v. The length of v then enters no row.
   */
  private Point unknownGradient(Point x) {
    return displacement == null ? problem.vector() : x.minus(displacement).minus(problem.vector());
  }

  private Expression value(Point x, Point gradient) {
    if (operatorClass != null) {
      return Expression.zero(problem);
    }
    Expression known =
        conditions instanceof CurvatureClass curved ? curved.knownValue(x, gradient) : null;
    return known == null ? problem.scalar() : known;
  }

  /**
   * Returns the least curvature of a multiple of this function. A user's class counts as convex.
   */
  double leastCurvature(double weight) {
    if (conditions instanceof CurvatureClass curved) {
      return weight * (weight > 0 ? curved.mu : curved.smoothness);
    }
    return weight > 0 ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** Returns the transpose of a linear operator. */
  Function transposed() {
    if (operatorClass instanceof SymmetricLinear) {
      return new Function(this);
    }
    if (operatorClass instanceof SkewLinear) {
      return new Function(this).scaled(-1);
    }
    if (transpose == null) {
      if (!(operatorClass instanceof Linear)) {
        throw new IllegalArgumentException(
            "cannot transpose " + name + ", which is not Linear, SymmetricLinear or SkewLinear");
      }
      // This operator's class states the conditions of both.
      OperatorClass none = samples -> {};
      transpose = problem.register(new SampledMap(problem, name + ".T", none::interpolate, none));
      transpose.transpose = this;
    }
    return new Function(transpose);
  }

  /** Returns how fast the gradient can change, or 0 where the class does not say. */
  double curvature() {
    if (conditions instanceof CurvatureClass curved) {
      return Double.isFinite(curved.smoothness) ? curved.smoothness : curved.mu;
    }
    if (operatorClass instanceof Lipschitz lipschitz) {
      return lipschitz.constant;
    }
    if (operatorClass instanceof TwoConditions both) {
      return both.slope;
    }
    return operatorClass instanceof Cocoercive cocoercive ? 1 / cocoercive.beta : 0;
  }
}
