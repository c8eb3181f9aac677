package org.silverpep.model;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each class accepts samples of real members, and refuses those of operators outside it. */
class OperatorClassesTest {
  private interface Member extends UnaryOperator<double[]> {}

  private static Member matrix(double a, double b, double c, double d) {
    return x -> new double[] {a * x[0] + b * x[1], c * x[0] + d * x[1]};
  }

  /** The identity times a, plus a quarter turn times b. */
  private static Member spiral(double a, double b) {
    return matrix(a, -b, b, a);
  }

  /** The projection on a square, plus a multiple of the identity. */
  private static Member clip(double slope) {
    return x -> Arrays.stream(x).map(t -> max(-1, min(1, t)) + slope * t).toArray();
  }

  private static Arguments row(
      OperatorClass kind, boolean exact, List<Member> members, Member... others) {
    return Arguments.of(kind, exact, members, List.of(others));
  }

  static Stream<Arguments> classes() {
    return Stream.of(
        row(new Monotone(), true, List.of(spiral(0, 3), clip(0)), spiral(-0.25, 1)),
        row(
            new StronglyMonotone(0.5),
            true,
            List.of(spiral(0.5, 3), clip(0.5)),
            spiral(0.25, 1),
            clip(0)),
        row(new Cocoercive(1), true, List.of(spiral(0.5, 0.5), clip(0)), spiral(0.5, 0.75)),
        row(new Lipschitz(5), true, List.of(spiral(-3, 4), clip(4)), spiral(-3, 4.25)),
        row(new NonExpansive(), true, List.of(spiral(0, 1), clip(-1)), spiral(0.25, 1)),
        row(
            new NegativelyComonotone(0.5),
            true,
            List.of(spiral(-1, 1), spiral(-4, 0), clip(0)),
            spiral(-1, 0.5)),
        row(
            new LipschitzMonotone(3, 5),
            false,
            List.of(spiral(3, 4), clip(3)),
            spiral(2.75, 0),
            spiral(3, 4.25)),
        row(
            new CocoerciveMonotone(0.25, 0.5),
            false,
            List.of(spiral(1, 1), clip(0.25)),
            clip(0),
            spiral(1, 1.25)),
        row(new CocoerciveMonotone(0, 1), true, List.of(clip(0)), spiral(0, 1)),
        row(
            new Linear(5),
            true,
            List.of(spiral(3, 4), matrix(0, 5, 0, 0)),
            clip(0),
            matrix(0, 5.25, 0, 0)),
        row(
            new SymmetricLinear(-1, 3),
            true,
            List.of(matrix(1, 2, 2, 1)),
            spiral(1, 0.25),
            clip(0),
            matrix(-1.25, 0, 0, 1),
            matrix(0, 0, 0, 3.25)),
        row(new SymmetricLinear(2, 2), true, List.of(spiral(2, 0)), matrix(2, 0, 0, 1.75)),
        row(
            new SkewLinear(2),
            true,
            List.of(spiral(0, 2)),
            spiral(0, 2.25),
            spiral(0.25, 1),
            matrix(0, 1, 1, 0)));
  }

  private static Function declare(Data data, OperatorClass kind) {
    return data.problem.declareOperator("A", kind).samples;
  }

  private static Data data(OperatorClass kind, Member member, double[]... places) {
    Data data = new Data();
    data.sample(declare(data, kind), member, places);
    return data;
  }

  @ParameterizedTest
  @MethodSource("classes")
  void tellsMembersFromOthers(
      OperatorClass kind, boolean exact, List<Member> members, List<Member> others) {
    for (Member member : members) {
      Data data = data(kind, member, Data.PLACES);
      assertTrue(data.fits(), "member " + members.indexOf(member));
      assertEquals(!exact, data.solve().upperBoundOnly());
    }
    for (Member other : others) {
      assertFalse(data(kind, other, Data.PLACES).fits(), "outsider " + others.indexOf(other));
    }
  }

  @Test
  void refinedClassesKeepMembers() {
    double[][] places = {{2, 0.5}, {-1.5, 3}};
    assertTrue(data(new LipschitzMonotone(3, 4).refined(), clip(3), places).fits());
    assertTrue(data(new LipschitzMonotone(2.5, 5.5).refined(), spiral(3, 4), places).fits());
    assertTrue(data(new CocoerciveMonotone(0.25, 0.75).refined(), clip(0.25), places).fits());
  }

  /**
   * The counterexample of Ryu, Taylor, Bergeling and Giselsson: no value fits halfway from 0 to e1.
   */
  @Test
  void threeSamplesCanMeetEveryPairAndFitNoOperator() {
    LipschitzMonotone kind = new LipschitzMonotone(0, 1);
    for (boolean refined : List.of(false, true)) {
      Data data = new Data();
      Function a = declare(data, refined ? kind.refined() : kind);
      data.add(a, 0, 0, 0, 0);
      data.add(a, 1, 0, 0, 0);
      assertFalse(data.solve().upperBoundOnly());
      data.add(a, 0.5, 0, 0, 0.5);
      assertEquals(!refined, data.fits());
    }
  }

  @Test
  void oneSampleOfASkewOperatorIsOrthogonalToItsOutput() {
    for (double along : new double[] {0, 0.25}) {
      Data data = new Data();
      data.add(declare(data, new SkewLinear(1)), 1, 0, along, 0.5);
      assertEquals(along == 0, data.fits());
    }
  }

  @Test
  void theTransposeIsThatOfTheSameMatrix() {
    for (boolean transposed : List.of(true, false)) {
      Data data = new Data();
      Function a = declare(data, new Linear(4));
      data.sample(a, matrix(1, 2, 0, 1), Data.PLACES[0]);
      data.sample(
          a.transposed(), transposed ? matrix(1, 0, 2, 1) : matrix(1, 2, 0, 1), Data.PLACES[1]);
      assertEquals(transposed, data.fits());
    }
  }

  @Test
  void theDisplacementIsTheShortestInTheRange() {
    // T(x, y) = (x - 1, y / 2), so I - T has the range {1} x R.
    for (double[] claimed : new double[][] {{1, 0}, {1, 0.5}, {1.25, 0}}) {
      Data data = new Data();
      Operator map = data.problem.declareOperator("T", new NonExpansive());
      data.sample(map.samples, x -> new double[] {x[0] - 1, x[1] / 2}, Data.PLACES);
      data.problem.require(
          "claimed", map.displacement().minus(data.at(claimed)).squaredNorm().atMost(0));
      assertEquals(claimed[0] == 1 && claimed[1] == 0, data.fits());
    }
  }
}
