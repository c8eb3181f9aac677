package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.silverpep.internal.form.Family.Probe;

/**
 * The inequalities that a form can do without: those that are written out, and a family's pairs.
 */
public final class Inequalities {
  private Inequalities() {}

  /** Returns their names. */
  public static List<Name> of(Form form) {
    List<Name> names = new ArrayList<>();
    form.rows().stream().filter(row -> !row.equality()).forEach(row -> names.add(row.name()));
    form.families().forEach(family -> names.addAll(pairs(family)));
    return names;
  }

  private static List<Name> pairs(Family family) {
    List<Name> pairs = new ArrayList<>();
    if (family.hasPairs()) {
      for (Probe i : family.samples()) {
        for (Probe j : family.samples()) {

          if (i.number() != j.number()
              && j.gradient() != null
              && !(family.distant() && i.number() == Name.STAR)
              && !family.drops(i.number(), j.number())) {
            pairs.add(new Name(family.name(), i.number(), j.number()));
          }
        }
      }
    }
    return pairs;
  }

  /** Returns a form without some of them. */
  public static Form without(Form form, Predicate<Name> dropped) {
    return form.with(
        form.rows().stream().filter(row -> row.equality() || !dropped.test(row.name())).toList(),
        form.families().stream()
            .map(family -> family.without(pairs(family).stream().filter(dropped).toList()))
            .toList());
  }

  /**
   * Returns a form without those that users name, which is a relaxation. In a name such as f(3,?),
   * the question mark stands for any sample.
   *
   * @throws IllegalArgumentException if a name is that of no inequality
   */
  public static Form without(Form form, List<String> names) {
    if (names.isEmpty()) {
      return form;
    }
    Set<String> unknown = new LinkedHashSet<>(names);
    Set<String> given = Set.copyOf(names);
    Form rest =
        without(
            form,
            row -> {
              List<String> matches = spellings(row).stream().filter(given::contains).toList();
              matches.forEach(unknown::remove);
              return !matches.isEmpty();
            });
    if (!unknown.isEmpty()) {
      List<String> samples = of(form).stream().map(Name::toString).limit(4).toList();
      throw new IllegalArgumentException(
          "the model has no inequality "
              + String.join(", ", unknown)
              + " to drop; its own have names like "
              + String.join(", ", samples));
    }
    return rest.relaxed("dropped inequalities");
  }

  private static List<String> spellings(Name row) {
    String whole = row.toString();
    if (row.i() == Name.NONE) {
      return List.of(whole);
    }
    String start = row.family() + "(";
    if (row.j() == Name.NONE) {
      return List.of(whole, start + "?)");
    }
    int comma = whole.lastIndexOf(',');
    return List.of(
        whole,
        start + "?" + whole.substring(comma),
        whole.substring(0, comma) + ",?)",
        start + "?,?)");
  }
}
