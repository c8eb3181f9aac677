package org.silverpep.internal.pepit;

import java.util.List;

/** The names that PEPit's objects have, in their order. A missing or empty one is none. */
record UserNames(
    List<String> vectors, List<String> constraints, List<String> matrices, List<Of> functions) {
  static final UserNames NONE = new UserNames(List.of(), List.of(), List.of(), List.of());

  /** Leaves room for what a row's name adds, within the limit of a model file. */
  private static final int LONGEST = 80;

  /** The names of a function, of the points of its samples, and of its tables. */
  record Of(String name, List<String> samples, List<String> tables) {}

  Of function(int k) {
    return k < functions.size() ? functions.get(k) : new Of("", List.of(), List.of());
  }

  /** Returns a name from a list as one short line, or else a default. */
  static String pick(List<String> names, int k, String otherwise) {
    String name = k < names.size() ? names.get(k).replaceAll("\\p{Cc}", " ").strip() : "";
    int length = Math.min(LONGEST, name.codePointCount(0, name.length()));
    return name.isEmpty() ? otherwise : name.substring(0, name.offsetByCodePoints(0, length));
  }
}
