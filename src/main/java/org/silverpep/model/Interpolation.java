package org.silverpep.model;

import java.util.List;
import java.util.function.BiFunction;

/** The samples of one function, on which its class states conditions. */
public final class Interpolation {
  private final Function function;
  private final Compilation compilation;

  Interpolation(Function function, Compilation compilation) {
    this.function = function;
    this.compilation = compilation;
  }

  /** Returns the samples, in the order in which they were taken. */
  public List<Sample> list() {
    return List.copyOf(function.samples);
  }

  /** Requires a condition of each ordered pair of different samples, named like f(3,7). */
  public void forEachPair(BiFunction<Sample, Sample, Constraint> condition) {
    for (Sample i : function.samples) {
      for (Sample j : function.samples) {
        if (i != j && !implied(j) && compilation.wants(function.name, i.number, j.number)) {
          compilation.add(
              new Internals.Row(function.name, i.number, j.number), condition.apply(i, j));
        }
      }
    }
  }

  /** After the shift, the minimiser's minorant is the sign of a scalar; a bound has no minorant. */
  private boolean implied(Sample j) {
    return function.shifted && (j.number == Sample.STAR || j.piece().slope() == null);
  }
}
