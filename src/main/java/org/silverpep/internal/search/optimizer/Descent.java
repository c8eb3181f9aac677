package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.rate.Linearisation;
import org.silverpep.internal.run.SolveOptions;

/** A trust-region descent from one method, which can be taken up again where it stopped. */
final class Descent {
  private static final double WIDEST = 0.3;

  /** A case below this share of the largest is left out of the model, though not of the solves. */
  private static final double IDLE = 0.5;

  private final SearchSpace space;
  private final Cases cases;
  private final SolveOptions options;
  private double[] point;
  private volatile MethodCandidate.Rated best;
  private double radius = 0.08;

  /** The share of the objective that the last step promised to gain. */
  private double promise = 1;

  Descent(SearchSpace space, Cases cases, double[] start, SolveOptions options) {
    this.space = space;
    this.cases = cases;
    this.options = options;
    point = start;
    best = new MethodCandidate(space.method(start), cases).rate(options.withTolerance(1e-6));
  }

  double[] point() {
    return point;
  }

  MethodCandidate.Rated best() {
    return best;
  }

  double rate() {
    return best.upper();
  }

  /** Takes up to some steps, until they promise less than a share of the objective. */
  Descent advance(int steps, double enough) {
    for (int k = 0;
        k < steps
            && promise > enough
            && rate() > 0
            && Double.isFinite(rate())
            && !options.listener().cancelled();
        k++) {
      SolveOptions precise = options.withTolerance(Math.max(1e-10, Math.min(1e-4, promise / 300)));
      Optional<Linearisation.Step> model =
          Linearisation.step(active(), point, space.widths(point), radius, precise);
      if (model.isEmpty()) {
        radius /= 4;
        promise /= 4;
        continue;
      }
      double predicted = Math.max(rate() - model.get().predicted(), 0);
      double[] trial = model.get().coefficients();
      MethodCandidate.Rated next = new MethodCandidate(space.method(trial), cases).rate(precise);
      double gained = rate() - next.upper();
      promise = Math.max(predicted / rate(), promise / 100);
      if (gained > 0) {
        point = trial;
        best = next;
      }
      radius =
          gained > 0.7 * predicted
              ? Math.min(WIDEST, 2 * radius)
              : gained > 0.3 * predicted ? radius : radius / (gained > 0 ? 2 : 3);
    }
    return this;
  }

  private List<Linearisation.Case> active() {
    List<Linearisation.Case> active = new ArrayList<>();
    for (int k = 0; k < best.cases().size(); k++) {
      Cases.Case each = best.cases().get(k);
      if (best.ratio(k) >= IDLE * rate()) {
        active.add(
            new Linearisation.Case(
                best.rates().get(k),
                1 / each.reference(),
                near -> cases.question(each, space.method(near))));
      }
    }
    return active;
  }
}
