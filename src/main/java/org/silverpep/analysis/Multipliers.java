package org.silverpep.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;

/**
 * The multipliers behind an upper bound, each named by its row; the one named "initial" is the
 * bound.
 */
record Multipliers(Map<Row, Double> weights) {
  static final Multipliers NONE = new Multipliers(Map.of());

  static Multipliers of(Compiled compiled, Dual dual) {
    Map<Row, Double> weights = new LinkedHashMap<>();
    double[] all = dual.multipliers();
    for (int r = 0; r < all.length; r++) {
      if (all[r] != 0) {
        weights.put(compiled.rows().get(r), all[r]);
      }
    }
    return new Multipliers(weights);
  }
}
