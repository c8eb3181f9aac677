package org.silverpep.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An unknown member of a function class. Each new question about it adds a sample. */
public final class Function {
  final Problem problem;
  final String name;
  final FunctionClass functionClass;
  final List<Sample> samples = new ArrayList<>();

  /** Whether the infimum is known to be 0, which makes the unknown values non-negative. */
  boolean shifted;

  int nextNumber;
  private final Map<String, Point> auxiliaries = new HashMap<>();
  private final IdentityHashMap<Point, Sample> byPoint = new IdentityHashMap<>();

  Function(Problem problem, String name, FunctionClass functionClass) {
    this.problem = problem;
    this.name = name;
    this.functionClass = functionClass;
  }

  /** Returns the gradient at a point, or a subgradient. */
  public Point gradient(Point x) {
    return at(x).gradient();
  }

  /** Returns the value at a point. */
  public Expression value(Point x) {
    return at(x).value();
  }

  /** Returns the minimiser of {@code step f + |. - x|^2 / 2}. */
  public Point prox(Point x, double step) {
    Point subgradient = unknownSlope(nextNumber);
    Point result = x.minus(subgradient.times(step));
    add(nextNumber++, result, subgradient);
    return result;
  }

  Sample at(Point x) {
    problem.requireOwn(x.problem);
    Sample known = byPoint.get(x);
    return known != null ? known : add(nextNumber++, x, null);
  }

  Sample add(int number, Point x, @Nullable Point gradient) {
    Sample sample =
        functionClass instanceof CurvatureClass curved
            ? curved.sample(this, number, x, gradient)
            : new Sample(
                number,
                x,
                gradient == null ? unknownSlope(number) : gradient,
                unknownValue(number),
                null);
    samples.add(sample);
    byPoint.put(x, sample);
    return sample;
  }

  Point unknownSlope(int number) {
    return problem.unknownPoint(new Unknown(name, number));
  }

  /** Returns the vector that a semidefinite condition has for a sample. */
  Point auxiliary(String label, Sample sample) {
    return auxiliaries.computeIfAbsent(
        label + "(" + sample.number, key -> unknownSlope(sample.number));
  }

  Expression unknownValue(int number) {
    return problem.unknownScalar(new Unknown(name, number), !shifted);
  }
}
