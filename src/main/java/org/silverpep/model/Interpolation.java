package org.silverpep.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.sdp.dense.MemoryBudget;

/** The samples of one function, on which its class states conditions. */
public final class Interpolation {
  /** A row that is written out, with its share of the presolve. */
  private static final double BYTES_PER_ROW = 2000;

  final SampledMap oracle;
  private final List<Sample> samples;
  private final FormBuilder form;
  private int families;

  Interpolation(SampledMap oracle) {
    this.oracle = oracle;
    samples = List.copyOf(oracle.samples);
    form = oracle.problem.form;
  }

  /** Returns the samples, in the order in which they were taken. */
  public List<Sample> list() {
    return samples;
  }

  /**
   * Returns the first sample at which the function itself is {@linkplain Sample#isStationary
   * stationary}. If the method has none, as when it minimises a sum, one is taken.
   */
  public Sample minimiser() {
    return oracle.samples.stream()
        .filter(Sample::isStationary)
        .findFirst()
        .orElseGet(() -> oracle.add(oracle.problem.point(), oracle.problem.origin(), true));
  }

  /** Requires a condition of each ordered pair of different samples, named like f(3,7). */
  public void forEachPair(BiFunction<Sample, Sample, Constraint> condition) {
    forEachPair("", condition);
  }

  /** Requires a further condition of each ordered pair, named like f.label(3,7). */
  public void forEachPair(String label, BiFunction<Sample, Sample, Constraint> condition) {
    requireRoom(samples.size());
    for (Sample i : samples) {
      for (Sample j : samples) {
        if (i.number != j.number) {
          require(label, i, j, condition.apply(i, j));
        }
      }
    }
  }

  /**
   * Requires a symmetric condition once of each pair, named like f.label(3,7), or f(3,7) for "".
   */
  public void forEachUnorderedPair(String label, BiFunction<Sample, Sample, Constraint> condition) {
    requireRoom(samples.size());
    for (int k = 0; k < samples.size(); k++) {
      for (Sample j : samples.subList(k + 1, samples.size())) {
        Sample i = samples.get(k);
        require(label, i, j, condition.apply(i, j));
      }
    }
  }

  /** Requires a condition of one sample, named like f.label(3). */
  public void require(String label, Sample sample, Constraint condition) {
    add(new Name(family(label), sample.number, Name.NONE), condition);
  }

  /** Requires a condition of two samples, named like f.label(3,7). */
  public void require(String label, Sample i, Sample j, Constraint condition) {
    add(new Name(family(label), i.number, j.number), condition);
  }

  /** Requires a matrix over some samples to be symmetric and positive semidefinite. */
  public void semidefinite(
      String label, List<Sample> samples, BiFunction<Sample, Sample, Expression> entry) {
    requireRoom(samples.size());
    form.semidefinite(
        family(label),
        samples.stream().mapToInt(sample -> sample.number).toArray(),
        (i, j) -> {
          Expression value = entry.apply(samples.get(i), samples.get(j));
          oracle.problem.requireOwn(value.problem);
          return value.sum;
        });
  }

  /**
   * Says that the conditions are only necessary: samples may meet them and come from no member of
   * the class. A solution is then {@linkplain Solution#upperBoundOnly an upper bound only}.
   */
  public void onlyNecessary() {
    form.relax(oracle.name);
  }

  /** Requires the curvature to lie between two bounds. A second such family is named f.2. */
  void curvature(double mu, double smoothness, boolean quadratic) {
    String name = family(++families == 1 ? "" : Integer.toString(families));
    form.add(
        new Family(
            name,
            new Family.Curvature(mu, smoothness, 1),
            quadratic,
            false,
            samples.stream().map(Sample::probe).toList()));
  }

  /** Requires each value to be the one that the class knows, unless the samples were made so. */
  void knownValues(CurvatureClass kind) {
    if (oracle.conditions != kind) {
      for (Sample i : samples) {
        Expression known = kind.knownValue(i.x(), i.gradient());
        if (known != null) {
          require("value", i, i.value().equalTo(known));
        }
      }
    }
  }

  /** Requires {@code |g| <= bound} of each sample. */
  void boundedGradients(double bound) {
    for (Sample i : samples) {
      require("lipschitz", i, i.gradient().squaredNorm().atMost(bound * bound));
    }
  }

  /**
   * Requires a matrix that is symmetric as written to be semidefinite: half the rows are enough.
   */
  void gram(String label, BiFunction<Sample, Sample, Expression> entry) {
    requireRoom(samples.size());
    List<Point> factors = Stream.generate(oracle.problem::vector).limit(samples.size()).toList();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a; b < samples.size(); b++) {
        Sample i = samples.get(a);
        Sample j = samples.get(b);
        require(label, i, j, entry.apply(i, j).equalTo(factors.get(a).dot(factors.get(b))));
      }
    }
  }

  /**
   * Requires a polynomial, given from its constant up, not to be negative for s >= 0. By Markov and
   * Lukács it is then {@code |v(s)|^2 + s |w(s)|^2} for some polynomials v and w with vectors for
   * coefficients.
   */
  void nonNegativePolynomial(String label, Sample i, Sample j, Expression... coefficients) {
    Expression[] rest = coefficients.clone();
    for (int shift = 0; shift < 2; shift++) {
      List<Point> factor =
          Stream.generate(oracle.problem::vector).limit((rest.length + 1 - shift) / 2).toList();
      for (int a = 0; a < factor.size(); a++) {
        for (int b = 0; b < factor.size(); b++) {
          rest[shift + a + b] = rest[shift + a + b].minus(factor.get(a).dot(factor.get(b)));
        }
      }
    }
    for (int power = 0; power < rest.length; power++) {
      require(label + power, i, j, rest[power].atLeast(0));
    }
  }

  private String family(String label) {
    return label.isEmpty() ? oracle.name : oracle.name + "." + label;
  }

  private void add(Name name, Constraint condition) {
    oracle.problem.requireOwn(condition.excess.problem);
    form.add(condition.row(name));
  }

  private static void requireRoom(long samples) {
    requireRows((double) samples * samples);
  }

  /** Refuses a number of written-out rows that the memory cannot hold. */
  static void requireRows(double rows) {
    MemoryBudget.require(
        BYTES_PER_ROW * rows, "a problem of about " + (long) rows + " inequalities");
  }
}
