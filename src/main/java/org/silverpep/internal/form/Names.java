package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the names of a form's rows apart, so that a name has one multiplier. */
public final class Names {
  private static final Pattern OF_SAMPLES =
      Pattern.compile("(.*)\\((\\*|\\d+)(,(\\*|\\d+))?\\)", Pattern.DOTALL);

  private Names() {}

  /** Returns the test of whether a name may belong to a row that is not written out. */
  public static Predicate<String> reserved(List<Family> families, int metrics) {
    Set<String> ofPairs = new HashSet<>();
    Set<String> ofSingles = new HashSet<>(metrics > 1 ? Set.of("metric") : Set.of());
    for (Family family : families) {
      ofPairs.add(family.name());
      if (family.quadratic()) {
        ofPairs.add(family.name() + ".hessian");
      }
      if (family.quadratic() || family.curvature().range().isZero()) {
        ofSingles.addAll(List.of(family.name() + ".value", family.name() + ".gradient"));
      }
    }
    return name -> {
      Matcher parts = OF_SAMPLES.matcher(name);
      return parts.matches()
          && (parts.group(3) == null ? ofSingles : ofPairs).contains(parts.group(1));
    };
  }

  /** Returns the form itself if its names differ. Otherwise a second f(1,2) becomes f#2(1,2). */
  public static Form distinct(Form form) {
    Predicate<String> reserved = reserved(form.families(), form.metrics().size());
    Set<String> taken = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    boolean renamed = false;
    for (Row row : form.rows()) {
      Name name = row.name();
      for (int copy = 2; reserved.test(name.toString()) || !taken.add(name.toString()); copy++) {
        name = new Name(row.name().family() + "#" + copy, name.i(), name.j());
        renamed = true;
      }
      rows.add(new Row(name, row.excess(), row.equality()));
    }
    return renamed ? form.with(rows, form.families()) : form;
  }
}
