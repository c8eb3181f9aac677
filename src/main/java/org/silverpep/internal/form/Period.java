package org.silverpep.internal.form;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What makes a form one period of a method that repeats: each period starts from the state in which
 * the one before it ended.
 *
 * @param before the state at the start of the period
 * @param after the state at its end
 * @param names what to call the state's vectors, and then its values
 * @param initial the names of the rows that hold in the first period only
 */
public record Period(State before, State after, List<String> names, Set<String> initial) {
  /** The most vectors, and the most values, that a period can carry. */
  public static final int MOST_CARRIED = 100;

  /** The vectors and values that one period hands to the next. */
  public record State(List<Vec> vectors, List<Expr> values) {
    /** Returns the number of vectors and values. */
    public int size() {
      return vectors.size() + values.size();
    }

    /** Returns whether a form has all the unknowns of this state. */
    public boolean isIn(Form form) {
      Stream<Vec> multiplied =
          values.stream()
              .flatMap(value -> value.products().stream())
              .flatMap(p -> Stream.of(p.left(), p.right()));
      return Stream.concat(vectors.stream(), multiplied).allMatch(v -> v.newest() < form.vectors())
          && values.stream()
              .flatMap(value -> value.scalars().stream())
              .allMatch(s -> s.index() < form.scalars());
    }

    /** Returns one of the {@link Period#terms} at this state. */
    public Expr entry(Name term) {
      return term.j() == Name.NONE
          ? values.get(term.i())
          : Expr.product(vectors.get(term.i()), vectors.get(term.j()));
    }
  }

  /** Checks that the two states match. With no names, they are v0 and on, and then s0 and on. */
  public Period {
    requireMatch("vectors", before.vectors.size(), after.vectors.size());
    requireMatch("values", before.values.size(), after.values.size());
    require(before.size() > 0, "a period must carry at least one vector or value");
    if (names.isEmpty()) {
      int vectors = before.vectors.size();
      names =
          IntStream.range(0, before.size())
              .mapToObj(k -> k < vectors ? "v" + k : "s" + (k - vectors))
              .toList();
    }
    require(
        names.size() == before.size() && Set.copyOf(names).size() == names.size(),
        "give a different name to each of the " + before.size() + " vectors and values, or none");
    require(
        names.stream().allMatch(name -> name.matches("[^<>|,]+")),
        "the name of a carried vector or value cannot be empty or hold < > | or a comma");
    require(
        Stream.concat(before.values.stream(), after.values.stream())
            .allMatch(value -> value.constant() == 0),
        "a carried value has a constant, which does not shrink from one period to the next");
  }

  private static void requireMatch(String kind, int before, int after) {
    require(
        before == after,
        "before and after must be lists of equal length, but their numbers of %s are %d and %d"
            .formatted(kind, before, after));
    require(before <= MOST_CARRIED, "a period carries at most " + MOST_CARRIED + " " + kind);
  }

  /** Returns the name of the product of two vectors, or with no j that of a value. */
  public static Name term(int i, int j) {
    return new Name("link", i, j);
  }

  /** Returns the terms that a Lyapunov function can have, each with its formula. */
  public Map<Name, String> terms() {
    Map<Name, String> terms = new LinkedHashMap<>();
    int vectors = before.vectors.size();
    for (int i = 0; i < vectors; i++) {
      terms.put(term(i, i), "|" + names.get(i) + "|^2");
      for (int j = i + 1; j < vectors; j++) {
        terms.put(term(i, j), "<" + names.get(i) + ", " + names.get(j) + ">");
      }
    }
    for (int k = 0; k < before.values.size(); k++) {
      terms.put(term(k, Name.NONE), names.get(vectors + k));
    }
    return terms;
  }

  /** Returns this period for a form from which some rows have been dropped. */
  public Period within(Form form) {
    Set<String> kept = new LinkedHashSet<>(initial);
    kept.retainAll(
        form.rows().stream().map(row -> row.name().toString()).collect(Collectors.toSet()));
    return new Period(before, after, names, kept);
  }

  /** Refuses a form that cannot be repeated in this way. */
  public void requireRepeatable(Form form) {
    Set<String> unknown = new TreeSet<>(initial);
    for (Row row : form.rows()) {
      unknown.remove(row.name().toString());
      requireScalable(isInitial(row) ? Expr.ZERO : row.excess(), "the row '" + row.name() + "'");
    }
    require(unknown.isEmpty(), "initial names " + unknown + ", but there is no such row");
    for (Family family : form.families()) {
      for (Family.Probe sample : family.samples()) {
        double rise = sample.value().constant() - family.anchor().value().constant();
        requireScalable(Expr.ZERO.plus(rise), "a value of '" + family.name() + "'");
      }
    }
    require(form.metrics().size() == 1, "a period has one metric, and not the least of several");
    requireScalable(form.metrics().get(0), "the metric");
  }

  private static void requireScalable(Expr expression, String what) {
    require(
        expression.constant() == 0,
        what
            + " has a constant and would hold in every period, where nothing may set a scale; only"
            + " an initial condition can have a constant");
  }

  /** Returns whether a row holds in the first period only. */
  public boolean isInitial(Row row) {
    return initial.contains(row.name().toString());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
