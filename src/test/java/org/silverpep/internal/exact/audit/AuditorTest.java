package org.silverpep.internal.exact.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;

/** The auditor alone, on proposals that are right or miss by one unit in the last place. */
class AuditorTest {
  private static final Vec U = Vec.basis(0);
  private static final Vec V = Vec.basis(1);
  private static final Name FIRST = Name.of("first");
  private static final Name SECOND = Name.of("second");

  private static Expr square(Vec vector) {
    return Expr.product(vector, vector);
  }

  private static StatedModel model(Expr metric, Expr first, Expr second) {
    List<Row> rows = List.of(new Row(FIRST, first, false), new Row(SECOND, second, false));
    return new StatedModel(
        new Form(2, new BitSet(), 1, new BitSet(), rows, List.of(), List.of(metric), List.of()));
  }

  /** Maximises a metric over two vectors in the unit ball. */
  private static StatedModel inBalls(Expr metric) {
    return model(metric, square(U).plus(-1), square(V).plus(-1));
  }

  private static ExactPoint point(StatedModel model, double u, double v) {
    ExactPoint point = new ExactPoint(model, 1);
    point.setVector(0, new Rational[] {Rational.of(u)});
    point.setVector(1, new Rational[] {Rational.of(v)});
    return point;
  }

  private static Multipliers weights(double first, double second) {
    return new Multipliers(
        Map.of(FIRST, Rational.of(first), SECOND, Rational.of(second)),
        List.of(),
        new BitSet(),
        Set.of());
  }

  @Test
  void aPointMustMeetEveryRowToTheLastBit() {
    StatedModel model = inBalls(Expr.product(U, V));
    End end = new Auditor(model).lower(point(model, 1, 1));
    assertEquals(1, end.value());
    assertEquals(EvidenceKind.CHECKED, end.evidence());
    assertFalse(new Auditor(model).lower(point(model, 1, Math.nextUp(1.0))).exists());
  }

  /** The weights a and b bound the product exactly when 4ab is at least 1. */
  @Test
  void multipliersPassOnlyOnTheRightSideOfTheBoundary() {
    StatedModel model = inBalls(Expr.product(U, V));
    Random random = new Random(1);
    for (int draw = 0; draw < 200; draw++) {
      double a = Math.exp(20 * random.nextGaussian() / 4);
      double b = 0.25 / a + (random.nextInt(7) - 3) * Math.ulp(0.25 / a);
      Rational product = Rational.of(4 * a).times(Rational.of(b));
      End end = new Auditor(model).upper(weights(a, b), point(model, 1, 1));
      assertEquals(product.exceeds(Rational.ONE), end.exists(), a + " " + b);
      assertTrue(end.value() >= a + b);
    }
  }

  @Test
  void aFreeScalarOfAnyWeightSpoilsABound() {
    StatedModel model = inBalls(Expr.product(U, V).plus(1e-300, Expr.scalar(0)));
    assertFalse(new Auditor(model).upper(weights(1, 1), point(model, 1, 1)).exists());
  }

  @Test
  void twoCloseVectorsAreNotOne() {
    Vec near = U.plus(1e-14, V);
    StatedModel model = model(square(V), square(U).plus(-1), square(near).plus(-1));
    Auditor auditor = new Auditor(model);
    assertTrue(auditor.lower(point(model, -0.5, 1e14)).value() > 0.99e28);
    assertFalse(auditor.upper(weights(1e27, 1e27), point(model, 1, 1e14)).exists());
  }

  @Test
  void aContradictionNeedsAPositiveConstant() {
    for (double floor : new double[] {1, Math.nextUp(1.0)}) {
      StatedModel model =
          model(square(V), square(V).plus(2, square(U)).plus(-1), square(U).times(-1).plus(floor));
      assertEquals(
          floor > 1, new Auditor(model).infeasible(weights(1, 1), point(model, 1, 1)).exists());
    }
  }

  @Test
  void aRayMustMeetTheRowsWithoutTheirConstants() {
    for (double weight : new double[] {0, 1e-200}) {
      StatedModel model =
          model(square(V), square(U).plus(-1), square(U).plus(weight, square(V)).plus(-1));
      assertEquals(
          weight == 0,
          new Auditor(model).unbounded(point(model, 0, 0), point(model, 0, 1)).exists());
    }
  }

  /** One step a gives q (1 - a q)^2, whose maximum below the root is 4 / (27 a), at 1 / (3a). */
  @Test
  void aTangentAtAnyPointBoundsThePolynomial() {
    Random random = new Random(2);
    for (int draw = 0; draw < 100; draw++) {
      double a = 0.5 + 0.5 * random.nextDouble();
      PolynomialAuditor auditor =
          new PolynomialAuditor(new double[] {a}, new int[] {1}, 1, 1, Rational.ZERO);
      Rational q = Rational.of(0.05 + 0.9 * random.nextDouble());
      double truth = 4 / (27 * a);
      assertTrue(auditor.lower(q).value() <= truth && truth <= auditor.upper(List.of(q)).value());
      assertEquals(truth, auditor.upper(List.of(Rational.of(1 / (3 * a)))).value(), 1e-12);
    }
  }
}
