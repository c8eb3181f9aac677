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
import org.silverpep.internal.exact.audit.Auditor;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Postsolve;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Primal;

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

  /** Whatever the point, the result passes the audit. */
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

    Postsolve postsolve = new Postsolve(problem, Deadline.none());
    Auditor auditor = new Auditor(postsolve.unshift().model());
    List<End> ends = new ArrayList<>();
    Lift.Sink sink =
        new Lift.Sink() {
          @Override
          public double best() {
            return Double.NEGATIVE_INFINITY;
          }

          @Override
          public boolean offer(Valuation lifted) {
            return ends.add(auditor.lower(postsolve.point(lifted)));
          }

          @Override
          public boolean offer(List<LineFunction> functions, Valuation start, Valuation scaled) {
            End end =
                auditor.lower(
                    RunOnALine.of(
                        postsolve.unshift(),
                        functions,
                        postsolve.source(postsolve.widened(start))));
            assertEquals(problem.objective().at(scaled), end.value(), 1e-12);
            ends.add(end);
            return false; // So that the run in doubles is offered as well.
          }
        };
    Lift.of(problem).from(point, Double.POSITIVE_INFINITY, sink, Deadline.none());
    assertTrue(ends.size() >= 2 && ends.stream().allMatch(End::exists), "" + ends);
  }

  @Test
  void aProblemWithNoFunctionHasNoLift() {
    FormBuilder form = new FormBuilder();
    Vec x = form.vector();
    form.add(new Row(Name.of("initial"), Expr.product(x, x).plus(-1), false));
    assertNull(Lift.of(Shifted.of(form.maximise(List.of(Expr.product(x, x))))));
  }
}
