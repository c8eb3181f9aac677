package org.silverpep.model;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each class accepts samples of real members, and refuses those of functions outside it. */
class FunctionClassesTest {
  /** Maps a place to the gradient and the value. */
  private interface Member extends UnaryOperator<double[]> {}

  private static Member parabola(double a, double b) {
    return x -> new double[] {a * x[0], b * x[1], (a * x[0] * x[0] + b * x[1] * x[1]) / 2};
  }

  /** The sum of two Huber functions: 1-smooth, with gradients up to the root of 2. */
  private static double[] huber(double[] x) {
    double[] g = Arrays.stream(x).map(t -> max(-1, min(1, t))).toArray();
    return new double[] {g[0], g[1], g[0] * (x[0] - g[0] / 2) + g[1] * (x[1] - g[1] / 2)};
  }

  private static double[] taxicab(double[] x) {
    return new double[] {Math.signum(x[0]), Math.signum(x[1]), Math.abs(x[0]) + Math.abs(x[1])};
  }

  /** The square of the largest coordinate, halved: below |x|^2 / 2, and not smooth. */
  private static double[] peak(double[] x) {
    return Math.abs(x[0]) >= Math.abs(x[1]) ? parabola(1, 0).apply(x) : parabola(0, 1).apply(x);
  }

  /**
   * The sum of t^2 + 3 sin^2 t, which is 8-smooth and not convex, with a Łojasiewicz constant above
   * 1/32.
   */
  private static double[] wave(double[] x) {
    return new double[] {
      2 * x[0] + 3 * Math.sin(2 * x[0]),
      2 * x[1] + 3 * Math.sin(2 * x[1]),
      Arrays.stream(x).map(t -> t * t + 3 * pow(Math.sin(t), 2)).sum()
    };
  }

  private static Arguments row(FunctionClass kind, boolean exact, Member member, Member... others) {
    return Arguments.of(kind, exact, member, List.of(others));
  }

  static Stream<Arguments> classes() {
    return Stream.of(
        row(new Convex(), true, FunctionClassesTest::taxicab, parabola(1, -1)),
        row(new StronglyConvex(1), true, parabola(1, 8), FunctionClassesTest::huber),
        row(
            new SmoothConvex(1),
            true,
            FunctionClassesTest::huber,
            parabola(1, 1.25),
            parabola(1, -0.25)),
        row(
            new SmoothStronglyConvex(0.5, 2),
            true,
            parabola(0.5, 2),
            parabola(0.25, 2),
            parabola(1, 2.5)),
        row(new Smooth(8), true, FunctionClassesTest::wave, parabola(1, -10)),
        row(new LipschitzConvex(1.5), true, FunctionClassesTest::taxicab, parabola(1, 1)),
        row(
            new Quadratic(0, 1),
            true,
            parabola(0.25, 1),
            FunctionClassesTest::huber,
            parabola(0.25, 1.25)),
        row(
            new SmoothLipschitzConvex(1, 1.5),
            true,
            FunctionClassesTest::huber,
            FunctionClassesTest::taxicab,
            parabola(1, 1)),
        row(new Support(), true, FunctionClassesTest::taxicab, FunctionClassesTest::huber),
        row(
            new Support(1.5),
            true,
            FunctionClassesTest::taxicab,
            x -> Arrays.stream(taxicab(x)).map(t -> 2 * t).toArray()),
        row(
            new QuadraticUpperBound(1),
            true,
            FunctionClassesTest::peak,
            FunctionClassesTest::taxicab,
            parabola(1.25, 1),
            parabola(1, -0.25)),
        row(
            new RestrictedSecant(0.5, 8),
            false,
            FunctionClassesTest::wave,
            parabola(0.25, 0.5),
            parabola(1, 9)),
        row(
            new Lojasiewicz(1 / 32.0, 8),
            false,
            FunctionClassesTest::wave,
            parabola(1 / 64.0, 1 / 64.0),
            parabola(1, 9),
            parabola(1, -1)),
        row(new Lojasiewicz(0.5, 2), false, parabola(0.5, 2), FunctionClassesTest::huber));
  }

  private static Data data(FunctionClass kind, Member member, double[]... places) {
    Data data = new Data();
    data.sample(data.problem.declare("f", kind), member, places);
    return data;
  }

  @ParameterizedTest
  @MethodSource("classes")
  void tellsMembersFromOthers(
      FunctionClass kind, boolean exact, Member member, List<Member> others) {
    Data data = data(kind, member, Data.PLACES);
    assertTrue(data.fits());
    assertEquals(exact ? List.of() : List.of("f"), data.solve().relaxations());
    for (Member other : others) {
      assertFalse(data(kind, other, Data.PLACES).fits(), "outsider " + others.indexOf(other));
    }
  }

  @ParameterizedTest
  @MethodSource("classes")
  void acceptsAMemberAnywhere(
      FunctionClass kind, boolean exact, Member member, List<Member> others) {
    Random random = new Random(15);
    for (int trial = 0; trial < 3; trial++) {
      double[][] places =
          Stream.generate(() -> random.ints(2, -32, 33).mapToDouble(k -> k / 8.0).toArray())
              .limit(5)
              .toArray(double[][]::new);
      assertTrue(data(kind, member, places).fits(), Arrays.deepToString(places));
    }
  }

  @Test
  void refinedLojasiewiczKeepsMembers() {
    assertTrue(
        data(
                new Lojasiewicz(1 / 32.0, 8).refined(),
                FunctionClassesTest::wave,
                Data.PLACES[0],
                Data.PLACES[1])
            .fits());
    assertTrue(
        data(new Lojasiewicz(0.5, 2).refined(), parabola(0.5, 2), Data.PLACES[0], Data.PLACES[1])
            .fits());
  }

  @Test
  void refinedLojasiewiczSeesBetweenTwoSamples() {
    // To lose only 3/4 over this unit step, the slope must drop too low while the value is high.
    for (boolean refined : List.of(false, true)) {
      Data data = new Data();
      Lojasiewicz kind = new Lojasiewicz(0.25, 1);
      Function f = data.problem.declare("f", refined ? kind.refined() : kind);
      data.add(f, 0, 16, 0, 0, 0);
      data.add(f, 1, 0, 1, 0, 2);
      data.add(f, 0, 0, 0.875, 0, 1.25);
      assertEquals(!refined, data.fits());
    }
  }

  @Test
  void blockSmoothnessIsAlongEachBlock() {
    for (boolean swapped : List.of(false, true)) {
      Data data = new Data();
      Partition blocks = data.problem.declarePartition("P", 2);
      data.problem.require("first block", blocks.block(data.first, 1).squaredNorm().atMost(0));
      data.problem.require("second block", blocks.block(data.second, 0).squaredNorm().atMost(0));
      data.sample(
          data.problem.declare("f", new BlockSmoothConvex(blocks, 1, 4)),
          swapped ? parabola(4, 1) : parabola(1, 4),
          Data.PLACES);
      assertEquals(!swapped, data.fits());
      assertTrue(data.solve().upperBoundOnly());
    }
  }

  /** Two corners of the square [-1, 1]^2 and its centre, with outward or inward normals. */
  private static boolean square(
      java.util.function.Function<Data, FunctionClass> kind, double normal) {
    Data data = new Data();
    Function set = data.problem.declare("set", kind.apply(data));
    data.add(set, 1, 1, normal, 2 * normal);
    data.add(set, -1, -1, -normal, 0);
    data.add(set, 0, 0, 0, 0);
    return data.fits();
  }

  @Test
  void setsHaveADiameterAndARadius() {
    assertTrue(square(data -> new Indicator(), 1));
    assertFalse(square(data -> new Indicator(), -1));
    assertTrue(square(data -> new Indicator(2.9), 1));
    assertFalse(square(data -> new Indicator(2.8), 1));
    assertTrue(square(data -> new Indicator().withRadius(1.5), 1));
    assertFalse(square(data -> new Indicator().withRadius(1.4), 1));
    assertTrue(square(data -> new Indicator().withRadius(2.5, data.at(1, 0)), 1));
    assertFalse(square(data -> new Indicator().withRadius(2, data.at(1, 0)), 1));
    assertFalse(square(data -> new Indicator(2.8).withRadius(2), 1));
  }

  @Test
  void aClassInsideAUsersClassKeepsItsValues() {
    FunctionClass support = samples -> new Support().interpolate(samples);
    assertTrue(data(support, FunctionClassesTest::taxicab, Data.PLACES).fits());
    assertFalse(data(support, FunctionClassesTest::huber, Data.PLACES).fits());
    assertFalse(
        data(
                samples -> new Indicator().interpolate(samples),
                FunctionClassesTest::taxicab,
                Data.PLACES)
            .fits());
  }
}
