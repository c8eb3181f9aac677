package org.silverpep.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.silverpep.internal.io.Messages;

/** The names of schedules, and the message for one that is not among them. */
final class ScheduleNames {
  private static final List<String> ALL =
      List.of(
          "silver",
          "constant",
          "chebyshev",
          "chebyshev:ascending",
          "chebyshev:descending",
          "silver-sc",
          "silver-restart",
          "tv",
          "obs-f",
          "obs-s",
          "obs-g",
          "best-known",
          "fista",
          "ogm",
          "pogm",
          "optista",
          "heavy-ball",
          "nesterov",
          "triple-momentum",
          "momentum",
          "matrix",
          "composed",
          "cycle",
          "formula");
  private static final int LONGEST_TYPO = 40;

  private ScheduleNames() {}

  /** Returns the name that the text is most likely a slip for. */
  static Optional<String> nearest(String text) {
    String typed = text.toLowerCase(Locale.ROOT);
    if (typed.length() < 3 || typed.length() > LONGEST_TYPO) {
      return Optional.empty();
    }
    return ALL.stream()
        .filter(name -> name.startsWith(typed) || distance(typed, name) <= (name.length() + 2) / 3)
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  static IllegalArgumentException unknown(String text) {
    String fix =
        nearest(text)
            .or(() -> nearest(text.substring(0, Math.max(0, text.indexOf(':')))))
            .map(name -> "did you mean '" + name + "'?")
            .orElse("give a list of steps, an existing file or one of " + String.join(", ", ALL));
    return new IllegalArgumentException("unknown schedule " + Messages.quote(text) + "; " + fix);
  }

  /** The Levenshtein distance. */
  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
