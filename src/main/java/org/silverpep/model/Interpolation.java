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

  /** Requires a condition of one sample, named like f.label(3). */
  public void require(String label, Sample sample, Constraint condition) {
    compilation.add(
        new Internals.Row(function.name + "." + label, sample.number, Internals.Row.NONE),
        condition);
  }

  /** Requires a matrix over some samples to be symmetric and positive semidefinite. */
  public void semidefinite(
      String label, List<Sample> samples, BiFunction<Sample, Sample, Expression> entry) {
    // Such a matrix is the Gram matrix of further vectors, which make a block of their own.
    for (Sample i : samples) {
      for (Sample j : samples) {
        Expression product = function.auxiliary(label, i).dot(function.auxiliary(label, j));
        compilation.add(
            new Internals.Row(function.name + "." + label, i.number, j.number),
            entry.apply(i, j).equalTo(product));
      }
    }
  }

  boolean hasFarMinimiser() {
    return function.shifted && function.samples.get(0).number != Sample.STAR;
  }

  /** After the shift, the minimiser's minorant is the sign of a scalar; a bound has no minorant. */
  private boolean implied(Sample j) {
    return function.shifted && (j.number == Sample.STAR || j.piece().slope() == null);
  }
}
