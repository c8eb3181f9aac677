package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Collects the parts of a {@link Form}. */
public final class FormBuilder {
  private final BitSet points = new BitSet();
  private final BitSet nonNegative = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();
  private final Set<String> relaxations = new LinkedHashSet<>();
  private int vectors;
  private int scalars;

  /** Returns a new basis vector. */
  public Vec vector() {
    return Vec.basis(vectors++);
  }

  /** Returns a new basis vector that is a place. */
  public Vec point() {
    points.set(vectors);
    return vector();
  }

  /** Returns a new scalar of either sign. */
  public Expr scalar() {
    return Expr.scalar(scalars++);
  }

  /** Returns a new scalar that is at least zero. */
  public Expr nonNegative() {
    nonNegative.set(scalars);
    return scalar();
  }

  /** Adds a row. */
  public void add(Row row) {
    rows.add(row);
  }

  /** Adds a family, unless it has no samples. */
  public void add(Family family) {
    if (!family.samples().isEmpty()) {
      families.add(family);
    }
  }

  /**
   * Requires a matrix to be symmetric and positive semidefinite: it is the Gram matrix of further
   * vectors. Entry (i, j) gives the row name(numbers[i], numbers[j]).
   */
  public void semidefinite(String name, int[] numbers, BiFunction<Integer, Integer, Expr> entry) {
    List<Vec> factors = Stream.generate(this::vector).limit(numbers.length).toList();
    for (int i = 0; i < numbers.length; i++) {
      for (int j = 0; j < numbers.length; j++) {
        Expr excess = entry.apply(i, j).plus(-1, Expr.product(factors.get(i), factors.get(j)));
        add(new Row(new Name(name, numbers[i], numbers[j]), excess, true));
      }
    }
  }

  /** Records that the rows of a function, operator or step are only necessary. */
  public void relax(String what) {
    relaxations.add(what);
  }

  /** Returns the form as it stands, with these metrics. */
  public Form maximise(List<Expr> metrics) {
    return new Form(
        vectors,
        (BitSet) points.clone(),
        scalars,
        (BitSet) nonNegative.clone(),
        List.copyOf(rows),
        List.copyOf(families),
        List.copyOf(metrics),
        List.copyOf(relaxations));
  }

  /** Drops the rows, families and relaxations, and keeps the unknowns. */
  public void clearConditions() {
    rows.clear();
    families.clear();
    relaxations.clear();
  }
}
