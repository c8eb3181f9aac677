package org.silverpep.internal.exact.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.run.Deadline;

/**
 * Vectors that are known to be zero. A row that bounds a sum of squares by zero says that of each,
 * and perhaps no finite weight on the row can stand for it. So each removes one basis vector.
 */
public final class Equations {
  private final int order;
  private final Deadline stop;

  /** Each zero vector, by the index of its last entry, which is 1 and is in no later one. */
  private final Map<Integer, Sparse> zeros = new LinkedHashMap<>();

  private final Map<Sparse, Sparse> images = new HashMap<>();

  /** Starts with no equation. */
  public Equations(int order, Deadline stop) {
    this.order = order;
    this.stop = stop;
  }

  /** Takes in a row if it bounds a sum of squares by zero, and returns whether it does. */
  public boolean impose(ExactForm.Condition row) {
    ExactSum excess = row.excess();
    return excess.scalars().isZero()
        && excess.constant().isZero()
        && (complete(excess)
            || (row.equality() && complete(new ExactSum().add(Rational.MINUS_ONE, excess))));
  }

  private boolean complete(ExactSum squares) {
    List<Sparse> matrix = apply(squares).matrix(order, stop);
    Map<Integer, Sparse> found = new LinkedHashMap<>();
    for (int k = order - 1; k >= 0; k--) {
      Sparse column = matrix.get(k).times(Rational.ONE);
      if (!column.isZero()) {
        stop.check();
        if (column.get(k).signum() <= 0) {
          return false;
        }
        Sparse zero = column.over(column.get(k));
        column.entries().forEach((i, entry) -> matrix.get(i).add(entry.reduced().negate(), zero));
        found.put(k, zero);
      }
    }
    zeros.putAll(found);
    images.clear();
    return true;
  }

  /** Returns a sum without the basis vectors that the equations remove. */
  public ExactSum apply(ExactSum sum) {
    return zeros.isEmpty()
        ? sum
        : sum.mapped(vector -> images.computeIfAbsent(vector, this::image));
  }

  private Sparse image(Sparse vector) {
    Sparse image = vector.times(Rational.ONE);
    zeros.forEach((k, zero) -> image.add(image.get(k).reduced().negate(), zero));
    return image;
  }
}
