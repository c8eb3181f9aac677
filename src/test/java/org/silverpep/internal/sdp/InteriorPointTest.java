package org.silverpep.internal.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.internal.sdp.program.ProgramBuilder.ZERO;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.dense.RowPool;
import org.silverpep.internal.sdp.ipm.InteriorPoint.Termination;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;

class InteriorPointTest {
  private static Bracket solve(Program program, Kernels kernels) {
    Bracket bracket = new Bracket();
    assertEquals(
        Termination.CLOSED,
        Programs.solver(kernels, 1, new Programs.Counter(), bracket)
            .solve(RowPool.of(program), Programs.ones(program)));
    return bracket;
  }

  private static void assertBrackets(double value, Bracket bracket) {
    assertTrue(
        bracket.lower() <= value && value <= bracket.upper(),
        bracket.lower() + " " + bracket.upper());
    assertTrue(bracket.width() <= 1e-8);
  }

  static Stream<Kernels> kernels() {
    return Stream.of(Kernels.plain(), Kernels.ojAlgo(), Kernels.fastest(1, line -> {}));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void findsALargestEigenvalue(Kernels kernels) {
    assertBrackets(2 * Math.cos(Math.PI / 13), solve(Programs.largestEigenvalue(12), kernels));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void findsASolutionOfRankTwo(Kernels kernels) {
    assertBrackets(
        9 * (1 + Math.cos(Math.PI / 9)) / 2, solve(Programs.cycleCut(9, false), kernels));
  }

  @Test
  void bothEndsComeWithPointsThatHold() {
    Program program = Programs.descent(12);
    Bracket bracket = solve(program, Kernels.plain());
    assertBrackets(1 / 50.0, bracket);
    assertTrue(Programs.proves(bracket.dual()));
    double[] excesses = Programs.excesses(program, bracket.primal());
    assertTrue(Arrays.stream(excesses, 0, program.size()).allMatch(excess -> excess <= 0));
    assertEquals(bracket.lower(), excesses[program.size()], 1e-15);
  }

  @Test
  void meetsEqualities() {
    assertBrackets(
        7 * (1 + Math.cos(Math.PI / 7)) / 2, solve(Programs.cycleCut(7, true), Kernels.plain()));
  }

  /** Maximise z subject to z <= x - 3 and x <= 1. */
  @Test
  void takesFreeScalars() {
    ProgramBuilder builder = new ProgramBuilder();
    int e = builder.vector(new double[] {1});
    builder.scalar(1, 0);
    builder.term(-1, e, e, ZERO);
    builder.constraint(-3, false);
    builder.term(1, e, e, ZERO);
    builder.constraint(1, false);
    builder.scalar(1, 0);
    Program program = builder.maximise(0, 1, new boolean[] {true});
    Bracket bracket = new Bracket();
    Programs.solver(Kernels.plain(), 1, new Programs.Counter(), bracket)
        .solveWithoutInterior(program, Programs.ones(program));
    assertBrackets(-2, bracket);
  }

  @Test
  void anUnboundedProgramGetsNoUpperEnd() {
    ProgramBuilder builder = new ProgramBuilder();
    int[] e = Programs.units(builder, 2);
    builder.term(1, e[0], e[0], ZERO);
    builder.constraint(1, false);
    builder.term(1, e[0], e[1], ZERO);
    Program program = builder.maximise(0, 2, new boolean[0]);
    Bracket bracket = new Bracket();
    Termination end =
        Programs.solver(Kernels.plain(), 1, new Programs.Counter(), bracket)
            .solve(RowPool.of(program), Programs.ones(program));
    assertNotEquals(Termination.CLOSED, end);
    assertEquals(Double.POSITIVE_INFINITY, bracket.upper());
  }

  @Test
  void anInfeasibleProgramGetsNoLowerEnd() {
    ProgramBuilder builder = new ProgramBuilder();
    int e = builder.vector(new double[] {1});
    builder.term(1, e, e, ZERO);
    builder.constraint(-1, false);
    builder.term(1, e, e, ZERO);
    Program program = builder.maximise(0, 1, new boolean[0]);
    Bracket bracket = new Bracket();
    Programs.solver(Kernels.plain(), 1, new Programs.Counter(), bracket)
        .solve(RowPool.of(program), Programs.ones(program));
    assertEquals(Double.NEGATIVE_INFINITY, bracket.lower());
  }

  @Test
  void aRelaxationEndsOnceItIsSeenToBeLoose() {
    Program program = Programs.descent(10);
    Bracket bracket = new Bracket();
    bracket.raise(0.01);
    Termination end =
        Programs.solver(Kernels.plain(), 1, new Programs.Counter(), bracket)
            .bound(program, Programs.ones(program));
    assertEquals(Termination.LOOSE, end);
    assertEquals(1 / 42.0, bracket.upper(), 0.03 * (1 / 42.0 - 0.01));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void stopsWithinAnIteration(Kernels kernels) {
    Program program = Programs.descent(300);
    Programs.Counter counter = new Programs.Counter();
    counter.allowed = 3;
    Termination end =
        Programs.solver(kernels, 2, counter, new Bracket())
            .solve(RowPool.of(program), Programs.ones(program));
    assertEquals(Termination.STOPPED, end);
    assertTrue(counter.iterations <= 1);
  }
}
