package org.silverpep.internal.contraction;

import java.util.HashMap;
import java.util.Map;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** Solves the {@link LinkedCopies} of one period, all within one time limit. */
final class PeriodSolver {
  final SolveContext context;
  private final LinkedCopies copies;
  private final Map<Double, Bound> constants = new HashMap<>();
  private int solves;

  PeriodSolver(RepeatedForm repeated, SolveContext context) {
    this.context = context;
    copies = new LinkedCopies(repeated);
  }

  Bound constant(double factor) {
    return constants.computeIfAbsent(
        factor, unused -> solve(factor, copies.constant(factor), context.options().tolerance()));
  }

  Bound discountedSum(double factor, double tolerance) {
    return solve(factor, copies.discountedSum(factor), tolerance);
  }

  Bound total() {
    return solve(1, copies.total(), context.options().tolerance());
  }

  int solves() {
    return solves;
  }

  private Bound solve(double factor, Form form, double tolerance) {
    solves++;
    SolveOptions options = context.part(context.options().threads()).withTolerance(tolerance);
    SolvedModel solved = SolvedModel.solve(form, new SolveContext(options));
    if (solved.result().status() == SolveStatus.INFEASIBLE) {
      throw new IllegalArgumentException("no run of the period meets its initial conditions");
    }
    context.options().listener().progress(solves, 0, solved.context().iterations(), 0, factor);
    return new Bound(factor, solved);
  }
}
