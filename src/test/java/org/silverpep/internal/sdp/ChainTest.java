package org.silverpep.internal.sdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.ipm.InteriorPoint.Termination;
import org.silverpep.internal.sdp.ipm.LayoutChoice;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

class ChainTest {
  private static Bracket bound(
      Program program, Scale scale, double value, Kernels kernels, int threads) {
    LayoutChoice plan = LayoutChoice.chain(program, Deadline.none());
    assertTrue(plan.isChain());
    Bracket bracket = new Bracket();
    bracket.raise(value);
    Termination end =
        Programs.solver(kernels, threads, new Programs.Counter(), bracket).bound(plan, scale, null);
    assertEquals(Termination.CLOSED, end);
    assertTrue(bracket.upper() >= value, "upper " + bracket.upper());
    assertTrue(bracket.dual().partner().dimension() < program.order(), "it ran as one block");
    assertTrue(Programs.proves(bracket.dual()));
    return bracket;
  }

  private static Bracket bound(Program program, double value) {
    return bound(program, Programs.ones(program), value, Kernels.plain(), 1);
  }

  @ParameterizedTest
  @MethodSource("org.silverpep.internal.sdp.InteriorPointTest#kernels")
  void provesTheRateOfGradientDescent(Kernels kernels) {
    Program program = Programs.descent(60);
    bound(program, Programs.ones(program), 1 / 242.0, kernels, 2);
  }

  @Test
  void itsBlocksMakeOnePointOfTheProgram() {
    Program program = Programs.descent(80);
    double[] excesses = Programs.excesses(program, bound(program, 1 / 322.0).dual().partner());
    assertTrue(Arrays.stream(excesses, 0, program.size()).allMatch(excess -> excess <= 1e-12));
    assertEquals(1 / 322.0, excesses[program.size()], 1e-6 / 322);
  }

  @Test
  void carriesAVectorFromEndToEndAndMeetsEqualities() {
    bound(Programs.cycleCut(41, false), 41 * (1 + Math.cos(Math.PI / 41)) / 2);
    bound(Programs.cycleCut(41, true), 41 * (1 + Math.cos(Math.PI / 41)) / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void findsTheHiddenStatesOfARecurrence(int seed) {
    Random random = new Random(seed);
    Programs.Walk walk = Programs.walk(30 + random.nextInt(60), random);
    bound(walk.program(), walk.value());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theUnitsOfTheCoordinatesDoNotMatter(int seed) {
    double[] units = new Random(seed).doubles(52).map(u -> Math.pow(10, 60 * u - 30)).toArray();
    Program program = Programs.descent(50, units);
    Scale scale =
        new Scale(
            Arrays.stream(units).map(unit -> 1 / unit).toArray(),
            Programs.ones(program).scalars,
            false);
    bound(program, scale, 1 / 202.0, Kernels.plain(), 1);
  }

  /** A start that makes the early coordinates negligible may fail, but may not hide them. */
  @Test
  void aWrongGuessAtTheSizesGivesNoWrongBound() {
    Programs.Walk walk = Programs.walk(48, new Random(7));
    double[] lengths = IntStream.range(0, 48).mapToDouble(t -> Math.pow(3, t)).toArray();
    Bracket bracket = new Bracket();
    bracket.raise(walk.value());
    Programs.solver(Kernels.plain(), 1, new Programs.Counter(), bracket)
        .bound(
            LayoutChoice.chain(walk.program(), Deadline.none()),
            new Scale(lengths, new double[0], false),
            null);
    assertTrue(bracket.upper() >= walk.value());
  }

  @Test
  void theThreadsDoNotChangeTheResult() {
    Program program = Programs.descent(70);
    Scale scale = Programs.ones(program);
    assertEquals(
        bound(program, scale, 1 / 282.0, Kernels.plain(), 1).upper(),
        bound(program, scale, 1 / 282.0, Kernels.plain(), 3).upper());
  }

  @Test
  void theCheaperFormIsChosen() {
    assertFalse(LayoutChoice.of(Programs.descent(20), Deadline.none()).isChain());
    // The trace is one row on every coordinate.
    assertFalse(LayoutChoice.of(Programs.largestEigenvalue(300), Deadline.none()).isChain());
    LayoutChoice shorter = LayoutChoice.of(Programs.descent(500), Deadline.none());
    LayoutChoice longer = LayoutChoice.of(Programs.descent(1000), Deadline.none());
    assertEquals(2, longer.operations() / shorter.operations(), 0.1);
    assertEquals(2, longer.bytes(Kernels.plain()) / shorter.bytes(Kernels.plain()), 0.1);
  }

  @Test
  void stopsWhereverItIs() {
    Program program = Programs.descent(100);
    LayoutChoice plan = LayoutChoice.chain(program, Deadline.none());
    for (int allowed = 0; allowed < 300; allowed += 7) {
      Programs.Counter counter = new Programs.Counter();
      counter.allowed = allowed;
      Termination end =
          Programs.solver(Kernels.plain(), 1, counter, new Bracket())
              .bound(plan, Programs.ones(program), null);
      assertEquals(Termination.STOPPED, end);
      assertEquals(allowed + 1, counter.asked);
    }
  }
}
