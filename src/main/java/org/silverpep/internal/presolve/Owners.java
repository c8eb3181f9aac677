package org.silverpep.internal.presolve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;

/**
 * The unknowns that the shift replaces. A sample owns a basis vector that is its gradient, and a
 * scalar that is its value, if its slope and its height can stand in for them.
 */
final class Owners {
  record Owner(Family family, Probe sample) {}

  final Map<Integer, Owner> vectors = new HashMap<>();
  final Map<Integer, Owner> scalars = new HashMap<>();
  final BitSet pinned = new BitSet();

  /** The point that the others are measured from, or -1. */
  final int origin;

  private final Form form;

  Owners(Form form, int origin) {
    this.form = form;
    this.origin = origin;
    findPinned();
    findOwners();
  }

  static Vec gradient(Probe sample) {
    return Objects.requireNonNullElse(sample.gradient(), Vec.ZERO);
  }

  /** Returns whether a basis vector is measured from the origin. */
  boolean isMoved(int k) {
    return origin >= 0 && k != origin && form.points().get(k);
  }

  /** Marks the basis vectors that minimisers and their gradients are written in. */
  private void findPinned() {
    Evaluator<Boolean> marker =
        new Evaluator<>(
            k -> {
              pinned.set(k);
              return true;
            },
            (vector, parts) -> true);
    for (Family family : form.families()) {
      Probe anchor = family.anchor();
      if (anchor.number() == Name.STAR) {
        marker.of(anchor.x());
        marker.of(gradient(anchor));
      }
    }
    if (origin >= 0) {
      pinned.set(origin);
    }
  }

  private void findOwners() {
    BitSet kept = (BitSet) form.nonNegative().clone();
    form.families()
        .forEach(family -> family.anchor().value().scalars().forEach(s -> kept.set(s.index())));
    for (Family family : form.families()) {
      Probe anchor = family.anchor();
      int known =
          anchor.number() == Name.STAR
              ? -1
              : Math.max(anchor.x().newest(), gradient(anchor).newest());
      for (Probe sample : family.samples()) {
        int k = gradient(sample).newest();
        if (gradient(sample).isBasis()
            && !pinned.get(k)
            && k > known
            && isSolvable(family, sample, k)) {
          vectors.putIfAbsent(k, new Owner(family, sample));
        }
        int j = sample.value().soleScalar();
        if (j >= 0 && !kept.get(j)) {
          scalars.putIfAbsent(j, new Owner(family, sample));
        }
      }
    }
  }

  /**
   * A gradient may be in its own point only as a prox step has it. With a negative mu it stays, as
   * each step would multiply the coordinates on the slopes by 1 - a mu, which short runs cancel.
   */
  private static boolean isSolvable(Family family, Probe sample, int k) {
    return family.curvature().mu() >= 0 && (sample.x().newest() < k || step(sample.x(), k) > 0);
  }

  /** Returns a if the vector is earlier ones less a times the basis vector k, or else 0. */
  static double step(Vec x, int k) {
    double step = 0;
    for (int p = 0; p < x.parts().size(); p++) {
      Vec part = x.parts().get(p);
      if (part.newest() >= k) {
        if (part.newest() > k || !part.isBasis() || step != 0) {
          return 0;
        }
        step = -x.weight(p);
      }
    }
    return step;
  }
}
