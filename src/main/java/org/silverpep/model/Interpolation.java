package org.silverpep.model;

import java.util.List;
import java.util.function.BiFunction;

/** The samples of one function, on which its class states conditions. */
public final class Interpolation {
  private final Oracle oracle;
  private final Compilation compilation;

  Interpolation(Oracle oracle, Compilation compilation) {
    this.oracle = oracle;
    this.compilation = compilation;
  }

  /** Returns the samples, in the order in which they were taken. */
  public List<Sample> list() {
    return List.copyOf(oracle.samples);
  }

  /** Requires a condition of each ordered pair of different samples, named like f(3,7). */
  public void forEachPair(BiFunction<Sample, Sample, Constraint> condition) {
    for (Sample i : oracle.samples) {
      for (Sample j : oracle.samples) {
        if (i != j && !implied(j) && compilation.wants(oracle.name, i.number, j.number)) {
          compilation.add(
              new Internals.Row(oracle.name, i.number, j.number), condition.apply(i, j));
        }
      }
    }
  }

  /**
   * Requires a symmetric condition once of each pair, named like f.label(3,7), or f(3,7) for "".
   */
  public void forEachUnorderedPair(String label, BiFunction<Sample, Sample, Constraint> condition) {
    List<Sample> samples = list();
    for (int k = 0; k < samples.size(); k++) {
      for (Sample j : samples.subList(k + 1, samples.size())) {
        Sample i = samples.get(k);
        compilation.add(
            new Internals.Row(family(label), i.number, j.number), condition.apply(i, j));
      }
    }
  }

  private String family(String label) {
    return label.isEmpty() ? oracle.name : oracle.name + "." + label;
  }

  /** Requires a condition of one sample, named like f.label(3). */
  public void require(String label, Sample sample, Constraint condition) {
    compilation.add(new Internals.Row(family(label), sample.number, Internals.Row.NONE), condition);
  }

  /** Requires a matrix over some samples to be symmetric and positive semidefinite. */
  public void semidefinite(
      String label, List<Sample> samples, BiFunction<Sample, Sample, Expression> entry) {
    // Such a matrix is the Gram matrix of further vectors, which make a block of their own.
    for (Sample i : samples) {
      for (Sample j : samples) {
        Expression product = oracle.auxiliary(label, i).dot(oracle.auxiliary(label, j));
        compilation.add(
            new Internals.Row(family(label), i.number, j.number),
            entry.apply(i, j).equalTo(product));
      }
    }
  }

  boolean hasFarMinimiser() {
    return oracle.shifted && oracle.samples.get(0).number != Sample.STAR;
  }

  /** After the shift, the minimiser's minorant is the sign of a scalar; a bound has no minorant. */
  private boolean implied(Sample j) {
    return oracle.shifted && (j.number == Sample.STAR || j.piece().slope() == null);
  }
}
