package org.silverpep.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.sdp.precise.PrecisePoint;

/** Each step of the presolve, on a program that needs little else. */
class ReducedTest {
  private final FormBuilder form = new FormBuilder();
  private final Vec u = form.vector();
  private final Vec v = form.vector();
  private int rows;

  private static Expr square(Vec x) {
    return Expr.product(x, x);
  }

  private void atMost(Expr expression, double bound) {
    form.add(new Row(Name.of("row " + rows++), expression.plus(-bound), false));
  }

  private void equal(Expr expression, double value) {
    form.add(new Row(Name.of("row " + rows++), expression.plus(-value), true));
  }

  private Reduced reduce(Expr objective) {
    Shifted problem = Shifted.of(form.maximise(List.of(objective)));
    return Reduced.of(
        problem, Rescaling.none(problem.lines(Selection.ALL)), problem.zeroRule(), () -> false);
  }

  /** Asserts the reduced shape, and that a solution carries back to the original rows. */
  private static Map<Name, Double> assertSolves(
      Reduced reduced, int order, int rows, double value) {
    assertEquals(order, reduced.order());
    assertEquals(rows, reduced.lines().conditions().size());
    PrecisePoint point = PrecisePoint.start(reduced.sparse(), 1);
    while (point.progress() > 1e-15) {
      point = point.next(() -> false);
    }
    DoubleDoublePoint restored = reduced.point(point.primal());
    assertTrue(
        new PointCheck(restored, reduced.originalUnits()).violation(reduced.original()) < 1e-12);
    assertEquals(value, new PointCheck(restored).value(reduced.original().objective()).hi(), 1e-10);
    assertEquals(value, reduced.value(point.dualValue()).hi(), 1e-10);
    Map<Name, Double> multipliers = new HashMap<>();
    reduced
        .bound(point.multipliers())
        .weights()
        .of(1, 0)
        .forEach((row, weight) -> multipliers.put(row, weight.hi()));
    return multipliers;
  }

  @Test
  void aSquareThatIsAtMostZeroIsSubstituted() {
    atMost(square(u.plus(-3, v)), 0);
    atMost(square(v), 2);
    assertEquals(9, assertSolves(reduce(square(u)), 1, 1, 18).get(Name.of("row 1")), 1e-9);
  }

  @Test
  void aRowThatASquareCanMeetIsDropped() {
    atMost(square(u), 1);
    atMost(square(u).plus(-1, square(v)), -5);
    assertEquals(Set.of(Name.of("row 0")), assertSolves(reduce(square(u)), 1, 1, 1).keySet());
  }

  @Test
  void aFreeScalarIsEliminatedAndItsRowKeepsAMultiplier() {
    Expr t = form.scalar();
    atMost(t.times(2).plus(-1, square(u)), -7);
    atMost(square(u), 1);
    assertEquals(0.5, assertSolves(reduce(t), 1, 1, -3).get(Name.of("row 0")), 1e-9);
  }

  @Test
  void productsWithAVectorOfAnyLengthAreFree() {
    atMost(square(u), 1);
    atMost(Expr.product(u, v), 5);
    Reduced reduced = reduce(square(u).plus(1, Expr.product(u, v)));
    assertSolves(reduced, 1, 1, 6);
  }

  @Test
  void aDirectionThatNoRowUsesGoes() {
    atMost(square(u.plus(0.3, v)), 4);
    assertSolves(reduce(square(u.times(10).plus(3, v))), 1, 1, 400);
  }

  @Test
  void aFreeDirectionIsFoundThoughItIsNoBasisVector() {
    Vec difference = u.plus(-1, v);
    atMost(square(difference), 1);
    atMost(Expr.product(difference, u), 5);
    assertSolves(reduce(square(difference).plus(1, Expr.product(difference, u))), 1, 1, 6);
  }

  @Test
  void twoRowsCanLeaveNoRoomTogether() {
    Expr t = form.nonNegative();
    atMost(square(u.plus(-1, v)).plus(1, t).plus(-1, square(u)), 0);
    atMost(square(u).plus(-1, t).times(2), 0);
    atMost(square(v), 3);
    assertSolves(reduce(t), 1, 2, 3);
  }

  @Test
  void anImpliedEquationIsDropped() {
    equal(square(u), 1);
    equal(square(v), 4);
    equal(square(u).plus(1, square(v)), 5);
    assertSolves(reduce(Expr.product(u, v)), 2, 2, 2);
  }

  @Test
  void contradictoryEquationsGiveMultipliers() {
    equal(square(u), 1);
    equal(square(v), 4);
    equal(square(u).plus(1, square(v)), 5.000001);
    assertEquals(3, reduce(Expr.product(u, v)).contradiction().weights().of(1, 0).size());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 1e4, 1e12})
  void theUnitsFollowTheModel(double length) {
    atMost(square(u), length * length);
    atMost(square(v).plus(-1e6, Expr.product(u, v)), 0);
    Units units = Units.of(Shifted.of(form.maximise(List.of(square(v)))));
    assertEquals(0, Math.log(units.lengths[0] / length), Math.log(2));
    assertEquals(0, Math.log(units.lengths[1] / (1e6 * length)), Math.log(2));
  }

  @Test
  void rowsKeepTheirValuesWhenFactorisedAgain() {
    Random random = new Random(1);
    for (int rank = 1; rank <= 9; rank++) {
      ExpandedFunction row = new ExpandedFunction(ZeroRule.exact());
      for (int k = 0; k < rank; k++) {
        row.addProduct(Coefficient.of(DD.ONE), draw(random), draw(random));
      }
      LinearFunction line = new LowRankFactoriser().line(row);
      assertTrue(line.terms().size() <= 3 * rank);
      ExpandedFunction again = ExpandedFunction.of(line, ZeroRule.exact());
      row.map.forEach((key, value) -> assertEquals(value.value().hi(), again.get(key).hi(), 1e-14));
    }
  }

  private static Map<Integer, DD> draw(Random random) {
    return IntStream.range(0, 12)
        .boxed()
        .collect(Collectors.toMap(k -> k, k -> DD.of(random.nextGaussian())));
  }
}
