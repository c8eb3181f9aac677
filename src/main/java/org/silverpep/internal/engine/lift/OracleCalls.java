package org.silverpep.internal.engine.lift;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.presolve.Coordinates;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.ShiftedSample;

/**
 * A problem read as a method that can be run. Each sample's place is earlier vectors less a
 * multiple of its own slope, so its slope is what a prox step on its family's convex function
 * gives.
 *
 * @param order the number of basis vectors
 * @param scalars the number of scalars
 * @param distant for each family, whether its minimiser may be any distance away
 * @param calls the samples, in an order in which they can be taken
 */
record OracleCalls(int order, int scalars, List<Boolean> distant, List<Call> calls) {
  /**
   * One sample.
   *
   * @param slope the basis vector that is its slope, or the order if it has only a value
   * @param step the multiple of the slope that its place is short of earlier vectors
   * @param height the scalar that is its height
   */
  record Call(int family, Coordinates at, int slope, double step, int height) {}

  /** Returns the calls, or null if some sample or row is of another kind. */
  static @Nullable OracleCalls of(Shifted problem) {
    List<Boolean> distant = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    BitSet slopes = new BitSet();
    for (Family family : problem.form().families()) {
      List<ShiftedSample> pieces = problem.pieces(family.name());
      if (family.quadratic() || pieces.isEmpty()) {
        return null;
      }
      int anchor = family.anchor().number();
      for (ShiftedSample piece : pieces) {
        if (piece.number() != anchor) {
          Call call = call(distant.size(), piece, problem.order());
          if (call == null || (piece.bounding() && slopes.get(call.slope))) {
            return null;
          }
          slopes.set(call.slope);
          calls.add(call);
        }
      }
      distant.add(family.distant());
    }
    // Rows between pairs that no family makes would hold after a run only by luck.
    if (calls.isEmpty()
        || problem.stated().stream()
            .anyMatch(row -> row.equality() || row.name().j() != Name.NONE)) {
      return null;
    }
    calls.sort(Comparator.comparingInt(Call::slope));
    return new OracleCalls(problem.order(), problem.scalarSources().size(), distant, calls);
  }

  private static @Nullable Call call(int family, ShiftedSample piece, int order) {
    if (piece.scalar() < 0) {
      return null;
    }
    if (!piece.bounding()) {
      return new Call(family, piece.at(), order, 0, piece.scalar());
    }
    int slope = piece.slope().from();
    double step = -piece.at().rounded(slope);
    boolean own = piece.slope().end() == slope + 1 && piece.slope().get(slope).isOne();
    return own && piece.at().end() <= slope + 1 && step >= 0
        ? new Call(family, piece.at(), slope, step, piece.scalar())
        : null;
  }
}
