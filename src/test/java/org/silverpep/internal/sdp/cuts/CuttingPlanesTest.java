package org.silverpep.internal.sdp.cuts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.Programs;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;

class CuttingPlanesTest {
  static Stream<Arguments> programs() {
    return Stream.of(
        Arguments.of(Programs.largestEigenvalue(4), 2 * Math.cos(Math.PI / 5)),
        Arguments.of(Programs.cycleCut(5, false), 2.5 * (1 + Math.cos(Math.PI / 5))),
        Arguments.of(Programs.descent(2), 0.1));
  }

  private static void requireFeasible(Program program, Primal point) {
    double[] excesses = Programs.excesses(program, point);
    for (int r = 0; r < program.size(); r++) {
      assertTrue(excesses[r] <= 1e-15, "row " + r);
    }
    assertEquals(point.value(), excesses[program.size()], 1e-12);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void closesABracketWithAPointAndAProof(Program program, double value) {
    Bracket bracket = new Bracket();
    new CuttingPlanes(program, Programs.ones(program), bracket, new Work())
        .solve(1e-5, new Programs.Counter());
    assertTrue(bracket.lower() <= value && value <= bracket.upper());
    assertTrue(bracket.width() <= 1e-5, () -> "width " + bracket.width());
    assertTrue(Programs.proves(bracket.dual()));
    requireFeasible(program, bracket.primal());
  }

  @Test
  void aRayIsTheCutOfItsVector() {
    Program program = Programs.descent(3);
    DenseProgram dense = new DenseProgram(program, Programs.ones(program));
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] v = random.doubles(dense.order, -1, 1).toArray();
      double[] weights = random.doubles(dense.size + 1).toArray();
      double[] z = dense.dualMatrix(weights);
      double form = 0;
      for (int k = 0; k < z.length; k++) {
        form += v[k / dense.order] * z[k] * v[k % dense.order];
      }
      assertEquals(form / Vectors.dot(v, v), Vectors.dot(dense.ray(v), weights), 1e-13);
    }
  }

  @Test
  void aMixtureOfRaysIsFeasibleAndTakesTheBest() {
    Program program = Programs.largestEigenvalue(2);
    DenseProgram dense = new DenseProgram(program, Programs.ones(program));
    List<double[]> rays =
        Stream.of(new double[] {1, 0}, new double[] {1, -1}, new double[] {2, 1})
            .map(dense::ray)
            .toList();
    Primal point = new RayMixture(dense).point(rays);
    requireFeasible(program, point);
    assertEquals(0.8, point.value(), 1e-9);
  }

  @Test
  void theLinearProgramFindsAVertexOrNothing() {
    LinearProgram linear = new LinearProgram(new double[] {-1, -1});
    linear.atMost(new double[] {1, 2}, 4);
    linear.atMost(new double[] {3, 1}, 6);
    assertArrayEquals(new double[] {1.6, 1.2}, linear.minimise(), 1e-12);
    linear.atMost(new double[] {-1, -1}, -3);
    assertNull(linear.minimise(), () -> Arrays.toString(linear.minimise()));
  }
}
