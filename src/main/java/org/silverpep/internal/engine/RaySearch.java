package org.silverpep.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.program.Scale;

/**
 * Looks for a ray of a large problem without the presolve. A ray is a point that meets the rows
 * without their constants, and raises the metric. So it is the worst case of another model, in
 * which a cap on the starting vectors takes the place of the constants.
 */
final class RaySearch {
  private static final Name CAP = Name.of("the cap on a ray");

  private RaySearch() {}

  /** Proposes the zero point, and a ray along which the functions are flat and nothing moves. */
  static void tryFlat(Shifted problem, Hints hints, Proposals proposals) {
    if (proposals.offer(zero(problem))) {
      DoubleDoublePoint typical = DoubleDoublePoint.typical(hints.starts().get().get(0));
      proposals.offerRay(problem.withoutSamples(typical.projected()));
    }
  }

  private static DoubleDoublePoint zero(Shifted problem) {
    return DoubleDoublePoint.zero(problem.order(), problem.scalarSources().size());
  }

  /** Proposes a ray. If the problem has no constants, it proposes the proof that there is none. */
  static void run(Shifted problem, Hints hints, Proposals proposals, SolveContext context) {
    Scale units = hints.starts().get().get(0);
    boolean cone = problem.stated().stream().allMatch(row -> row.excess().constant().isZero());
    if (proposals.feasiblePoint() == null || !(cone || hints.regular())) {
      return;
    }
    Form rays = problem.form().withoutConstants();
    List<Row> rows = new ArrayList<>(rays.rows());
    rows.add(new Row(CAP, problem.startingSquares(units).plus(-1), false));
    Shifted capped = Shifted.of(rays.with(rows, rays.families()), context.deadline());
    if (!capped.isRegular()) {
      return;
    }
    // Only the value's sign matters, unless it is 0.
    Engine engine =
        new Engine(
            capped,
            Hints.of(capped, context.deadline()),
            context.aside(cone ? context.options().tolerance() : SolveOptions.COARSEST));
    Result result = engine.solveQuickly();
    ExactPoint ray = engine.feasiblePoint();
    if (ray != null && result.lower().value() > 0) {
      proposals.offerRay(ray);
    } else if (cone && result.status() == SolveStatus.OPTIMAL) {
      Map<Name, DD> weights = new LinkedHashMap<>();
      result.upper().multipliers().forEach((row, weight) -> weights.put(row, DD.of(weight)));
      weights.remove(CAP);
      proposals
          .estimates()
          .estimateCone(DualProposal.of(weights), zero(problem), DoubleDoublePoint.typical(units));
    }
  }
}
