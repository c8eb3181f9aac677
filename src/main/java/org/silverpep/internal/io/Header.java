package org.silverpep.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import org.silverpep.internal.io.TextTable.Row;

/**
 * The names of a table's columns, and where they stand.
 *
 * @param names one for each column; empty if the table has no header
 * @param line the line of the names, or 0
 * @param commented whether they stand behind a comment's mark
 */
record Header(List<String> names, int line, boolean commented) {
  static final Header NONE = new Header(List.of(), 0, false);

  /**
   * Returns the header that a row above the data is, or none if that row is a title.
   *
   * @param quoted whether the data's first cell stands in quotes
   */
  static Header of(Row above, List<Row> data, Delimiter delimiter, boolean quoted) {
    List<String> names = above.cells();
    int width = data.get(0).cells().size();
    if (names.get(names.size() - 1).matches(".*[:=]")) {
      return NONE;
    }
    if (names.size() == width - 1 && namesRows(above, data, delimiter, quoted)) {
      List<String> padded = new ArrayList<>(List.of(""));
      padded.addAll(names);
      return new Header(padded, above.line(), false);
    }
    boolean fits = names.size() == width || (delimiter != Delimiter.SPACES && names.size() > 1);
    return fits ? new Header(names, above.line(), false) : NONE;
  }

  /**
   * R and pandas give the column of row names no name, so their header is one cell short. A title,
   * or a header above decimal commas, is short too.
   */
  private static boolean namesRows(Row above, List<Row> data, Delimiter delimiter, boolean quoted) {
    Set<String> seen = new HashSet<>();
    int width = above.cells().size() + 1;
    if (above.cell(0).isEmpty()
        || !data.stream()
            .allMatch(
                row ->
                    row.cells().size() <= width
                        && seen.add(row.cell(0))
                        && row.cell(0).matches("\\d++|\\p{L}.*"))) {
      return false;
    }
    if (delimiter == Delimiter.COMMA && !quoted) {
      return width > 2
          && data.stream().flatMap(row -> row.cells().stream()).anyMatch(c -> c.contains("."));
    }
    boolean title = delimiter == Delimiter.SPACES && above.line() + 1 < data.get(0).line();
    return quoted || (!title && data.size() > 1);
  }

  /** Returns the header in the comments above the data, as NumPy's savetxt writes it. */
  static Header inComments(
      NavigableMap<Integer, String> comments,
      Row first,
      Delimiter delimiter,
      Predicate<String> isValue) {
    int width = first.cells().size();
    for (Map.Entry<Integer, String> comment :
        comments.headMap(first.line(), false).descendingMap().entrySet()) {
      String bare = comment.getValue().replaceFirst("^(?:#++|%++|//) *+", "");
      if (bare.chars().noneMatch(Character::isLetter)) {
        continue;
      }
      List<String> whole = delimiter.split(comment.getValue());
      for (List<String> names :
          List.of(
              whole.get(0).equals("#") ? whole : List.<String>of(),
              delimiter.split(bare),
              Delimiter.of(bare).split(bare))) {
        // "# a b" above three columns of numbers is more likely a remark than "#", "a" and "b".
        boolean remark = delimiter == Delimiter.SPACES && names.contains("#");
        if (names.size() == width && !remark && names.stream().noneMatch(isValue)) {
          return new Header(names, comment.getKey(), true);
        }
      }
      if (Delimiter.of(bare) == delimiter && delimiter != Delimiter.SPACES) {
        break;
      }
    }
    return NONE;
  }
}
