package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Samples of a real function or operator in the plane, pinned down in a problem. */
final class Data {
  /** Dyadic places, so that most members' samples are exact in doubles. */
  static final double[][] PLACES = {{1, 0.5}, {-2, 1}, {0.25, -1.5}, {3, 2}};

  final Problem problem = new Problem().threads(1);
  final Point first = problem.vector();
  final Point second = problem.vector();

  Data() {
    problem.require("first", first.squaredNorm().equalTo(1));
    problem.require("second", second.squaredNorm().equalTo(1));
    problem.require("right angle", first.dot(second).equalTo(0));
  }

  Point at(double... coordinates) {
    return first.times(coordinates[0]).plus(second.times(coordinates[1]));
  }

  /** Adds a sample, given as {x, y, gx, gy} or with the value after those. */
  void add(Function f, double... sample) {
    Sample taken = f.last().add(at(sample[0], sample[1]), at(sample[2], sample[3]), false);
    if (sample.length > 4) {
      f.last().valuesUsed = true;
      problem.require("value " + taken.number, taken.value().equalTo(sample[4]));
    }
  }

  /** Samples a member at the origin and at each of the places. */
  void sample(Function f, UnaryOperator<double[]> member, double[]... places) {
    for (double[] x : Stream.concat(Stream.of(new double[2]), Arrays.stream(places)).toList()) {
      add(f, DoubleStream.concat(Arrays.stream(x), Arrays.stream(member.apply(x))).toArray());
    }
  }

  Solution solve() {
    return problem.maximise(first.squaredNorm());
  }

  /** Returns whether the samples meet all the conditions. */
  boolean fits() {
    Solution solution = solve();
    if (solution.status() == Solution.Status.INFEASIBLE) {
      return false;
    }
    assertEquals(Solution.Status.OPTIMAL, solution.status(), solution::toString);
    assertEquals(1, solution.rate(), 1e-6);
    return true;
  }
}
