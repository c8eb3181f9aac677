package org.silverpep.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.exact.line.Combination;
import org.silverpep.internal.run.Deadline;

class ExactProjectionTest {
  private static final Deadline NEVER = Deadline.none();

  @Test
  void theUnknownWithMostRoomMovesAndOneWithNoneStaysZero() {
    ExactProjection.Equation sum =
        new ExactProjection.Equation(vector(3, 3, 3), Rational.MINUS_ONE);
    Sparse moved =
        ExactProjection.solve(List.of(sum), vector(0.125, 0.25, 0), new double[] {1, 2, 0}, NEVER)
            .orElseThrow();
    assertEquals("1/8 5/24 0", moved.get(0) + " " + moved.get(1) + " " + moved.get(2));
  }

  @Test
  void aRepeatedEquationIsHarmlessAndAContradictionIsFound() {
    ExactProjection.Equation once = new ExactProjection.Equation(vector(1, 1), Rational.MINUS_ONE);
    double[] room = {1, 1};
    ExactProjection.Equation twice = new ExactProjection.Equation(vector(2, 2), Rational.of(-2));
    assertTrue(
        ExactProjection.solve(List.of(once, twice), vector(0.3, 0.7), room, NEVER).isPresent());
    ExactProjection.Equation other =
        new ExactProjection.Equation(vector(2, 2), Rational.of(Math.nextUp(-2.0)));
    assertTrue(
        ExactProjection.solve(List.of(once, other), vector(0.3, 0.7), room, NEVER).isEmpty());
  }

  /**
   * The last equation is √2 times the first, which only a square root modulo the prime can tell.
   */
  @Test
  void aRoundedSolutionOverTheSurdsBecomesExactAndStaysNear() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      List<Surd> truth =
          Stream.generate(() -> Surd.of(1 + random.nextInt(9), random.nextInt(3), 7))
              .limit(6)
              .toList();
      List<Map<Integer, Surd>> equations = new ArrayList<>();
      for (int e = 0; e < 3; e++) {
        Map<Integer, Surd> equation = new HashMap<>();
        for (int r = 0; r < truth.size(); r++) {
          Surd weight = Surd.of(1 + random.nextInt(9), random.nextInt(9) - 4, 3);
          equation.put(r, weight);
          equation.merge(ExactProjection.CONSTANT, weight.times(truth.get(r)).negate(), Surd::plus);
        }
        equations.add(equation);
      }
      equations.add(new HashMap<>(equations.get(0)));
      equations.get(3).replaceAll((r, weight) -> weight.times(Surd.ROOT_TWO));
      double[] rounded = truth.stream().mapToDouble(Surd::doubleValue).toArray();
      Map<Integer, Surd> start = new HashMap<>();
      IntStream.range(0, rounded.length).forEach(r -> start.put(r, Surd.of(rounded[r])));
      Map<Integer, Surd> moved =
          new HashMap<>(ExactProjection.solve(equations, start, rounded, NEVER).orElseThrow());
      moved.forEach((r, value) -> assertEquals(rounded[r], value.doubleValue(), 1e-12));
      moved.put(ExactProjection.CONSTANT, Surd.ONE);
      for (Map<Integer, Surd> equation : equations) {
        assertEquals(Surd.ZERO, new Combination(equation).at(new Combination(moved)));
      }
    }
  }

  private static Sparse vector(double... entries) {
    Sparse vector = new Sparse();
    IntStream.range(0, entries.length).forEach(k -> vector.add(k, Rational.of(entries[k])));
    return vector;
  }
}
