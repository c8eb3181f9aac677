package org.silverpep.internal.search.optimizer;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Improvement;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;

/** A trust-region descent from one schedule, which can be taken up again where it stopped. */
final class Descent {
  private static final double WIDEST = 0.3;

  private final Analysis question;
  private final BooleanSupplier stop;
  private volatile WorstCase best;
  private double radius = 0.08;

  /** The share of the rate that the last step promised to gain. */
  private double promise = 1;

  Descent(Analysis question, Schedule start, BooleanSupplier stop) {
    this.question = question;
    this.stop = stop;
    best = question.schedule(start).tolerance(1e-6).solve();
  }

  WorstCase best() {
    return best;
  }

  double rate() {
    return best.upper();
  }

  /** Takes up to some steps, until they promise less than a share of the rate. */
  Descent advance(int steps, double enough) {
    for (int k = 0;
        k < steps
            && promise > enough
            && rate() > 0
            && Double.isFinite(rate())
            && !stop.getAsBoolean();
        k++) {
      Analysis precise = question.tolerance(Math.max(1e-10, Math.min(1e-4, promise / 300)));
      Optional<Improvement> model = precise.improve(best, radius);
      if (model.isEmpty()) {
        radius /= 4;
        promise /= 4;
        continue;
      }
      double predicted = Math.max(rate() - model.get().predicted(), 0);
      WorstCase next = precise.schedule(model.get().schedule()).solve();
      double gained = rate() - next.upper();
      promise = Math.max(predicted / rate(), promise / 100);
      if (gained > 0) {
        best = next;
      }
      radius =
          gained > 0.7 * predicted
              ? Math.min(WIDEST, 2 * radius)
              : gained > 0.3 * predicted ? radius : radius / (gained > 0 ? 2 : 3);
    }
    return this;
  }
}
