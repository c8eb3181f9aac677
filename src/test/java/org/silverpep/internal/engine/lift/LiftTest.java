package org.silverpep.internal.engine.lift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Primal;

class LiftTest {
  /** Proximal gradient descent with random steps and momentum, in the shift's own terms. */
  private static Shifted problem(Random random, int n, double mu) {
    FormBuilder form = new FormBuilder();
    Family.Probe minimiser = new Family.Probe(Name.STAR, Vec.ZERO, Vec.ZERO, Expr.ZERO);
    List<Family.Probe> smooth = new ArrayList<>(List.of(minimiser));
    List<Family.Probe> proximable = new ArrayList<>(List.of(minimiser));
    Vec x = form.vector();
    form.add(new Row(Name.of("initial"), Expr.product(x, x).plus(-4), false));
    Vec previous = x;
    for (int t = 0; t < n; t++) {
      Vec from = x.plus(0.3 * random.nextDouble(), x.plus(-1, previous));
      double step = 0.5 + 1.5 * random.nextDouble();
      Vec gradient = form.vector();
      smooth.add(new Family.Probe(t, from, gradient, form.scalar()));
      Vec subgradient = form.vector();
      previous = x;
      x = from.plus(-step, gradient).plus(-step, subgradient);
      proximable.add(new Family.Probe(t, x, subgradient, form.scalar()));
    }
    smooth.add(new Family.Probe(n, x, form.vector(), form.scalar()));
    form.add(new Family("f", new Family.Curvature(mu, 1, 1), false, false, smooth));
    form.add(new Family("h", Family.Curvature.CONVEX, false, false, proximable));
    return Shifted.of(
        form.maximise(List.of(smooth.get(n + 1).value().plus(1, proximable.get(n).value()))));
  }

  /** Whatever the point, the result is recomputed in double-double on every row. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void anyPointLiftsToOneThatMeetsEveryRow(int seed) {
    Random random = new Random(seed);
    Shifted problem = problem(random, 5 + random.nextInt(15), seed % 2 * 0.05);
    int dimension = 1 + random.nextInt(4);
    double[] factor = random.doubles((long) problem.order() * dimension, -0.01, 0.03).toArray();
    Arrays.fill(factor, 0, dimension, 1);
    double[] scalars = random.doubles(problem.scalarSources().size(), 0, 0.05).toArray();
    Primal point = new Primal(dimension, () -> factor, scalars, Double.NaN);

    Lift.Found found = Lift.of(problem).from(point, Double.POSITIVE_INFINITY, Brake.none());

    Lines all = problem.lines(Selection.ALL);
    PointCheck check = new PointCheck(WidePoint.of(found.point(), all.order(), all.scalars()));
    assertTrue(check.violation(all) < 0, "violation " + check.violation(all));
    double value = check.value(all.objective()).hi();
    assertTrue(found.value() > 0 && found.value() <= value);
    assertEquals(value, found.value(), 1e-13);
  }

  @Test
  void aProblemWithNoFunctionHasNoLift() {
    FormBuilder form = new FormBuilder();
    Vec x = form.vector();
    form.add(new Row(Name.of("initial"), Expr.product(x, x).plus(-1), false));
    assertNull(Lift.of(Shifted.of(form.maximise(List.of(Expr.product(x, x))))));
  }
}
