package org.silverpep.internal.input.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/** Finds the columns of a table that number or name its rows, and so are no features. */
final class RowLabels {
  /** What pandas and R call a column of row numbers that they read back. */
  private static final Set<String> CERTAIN =
      Set.of(
          "id",
          "index",
          "rownames",
          "rowname",
          "rowid",
          "rownumber",
          "level0",
          "uuid",
          "identifier");

  private static final Pattern UNNAMED = Pattern.compile("Unnamed: 0(?:\\.\\d++)*+|#|№|\\.\\.\\.1");

  /** Words that mark an id, if the column also has another whole number in every row. */
  private static final Set<String> ID_WORDS = Set.of("id", "ids", "idx", "index", "identifier");

  private static final Set<String> DOUBTFUL_WORDS =
      Set.of(
          "no",
          "nr",
          "num",
          "number",
          "nummer",
          "row",
          "obs",
          "observation",
          "sample",
          "subject",
          "patient",
          "participant",
          "respondent",
          "customer",
          "case",
          "record",
          "key",
          "code",
          "serial",
          "sno",
          "pid",
          "uid",
          "mrn");

  /** With fewer rows, a feature counts or rises by chance too often. */
  private static final int FEWEST_TO_TELL = 5;

  /** What a column is taken for. */
  enum Role {
    FEATURE,
    /** A feature that looks enough like an id to be worth a note. */
    RISING,
    DOUBTFUL,
    LABEL
  }

  private RowLabels() {}

  /** Returns a column's role; {@code leading} tells that only labels stand to its left. */
  static Role of(TextTable table, int column, boolean leading) {
    String name = table.name(column);
    String key = table.key(column);
    boolean unnamed = !table.header().isEmpty() && name.isEmpty();
    if ((column == 0 && unnamed) || UNNAMED.matcher(name).matches()) {
      return Role.LABEL;
    }
    boolean distinct = distinctWholeNumbers(table, column);
    List<String> words = words(name);
    if ((CERTAIN.contains(key) && (leading || distinct || !key.equals("index")))
        || (!words.isEmpty()
            && words.contains("id")
            && (distinct || (leading && isText(table, column))))) {
      return Role.LABEL;
    }
    int rows = table.rows().size();
    boolean counts = table.indexBreak(column).isEmpty();
    if (counts && leading && table.hasIndexName(column)) {
      return Role.LABEL;
    }
    if (counts && rows >= (leading ? 3 : FEWEST_TO_TELL)) {
      return Role.DOUBTFUL;
    }
    if (words.contains("id")) {
      return Role.DOUBTFUL;
    }
    if (!distinct || rows < 3) {
      return Role.FEATURE;
    }
    boolean counted = words.contains("of");
    boolean marked =
        words.stream().anyMatch(w -> ID_WORDS.contains(w) || DOUBTFUL_WORDS.contains(w))
            || name.contains("#")
            || key.matches("(?:" + String.join("|", DOUBTFUL_WORDS) + "|user)(?:id|no|nr)");
    // R calls the row numbers that it reads back X, and then X.1.
    boolean readBack = leading && column > 0 && name.matches("X(?:\\.\\d++)?|V1");
    if ((marked && !counted && (leading || rows >= FEWEST_TO_TELL)) || readBack || unnamed) {
      return Role.DOUBTFUL;
    }
    return leading && rows >= FEWEST_TO_TELL && rises(table, column) ? Role.RISING : Role.FEATURE;
  }

  /** Splits "PatientID", "patient_id" and "ID number" into their words. */
  private static List<String> words(String name) {
    String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    List<String> words = new ArrayList<>(List.of(spaced.split("\\P{L}++", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static boolean isText(TextTable table, int column) {
    return table.rows().stream().noneMatch(row -> TableData.READER.isValue(row.cell(column)));
  }

  private static boolean distinctWholeNumbers(TextTable table, int column) {
    Set<String> seen = new HashSet<>();
    return table.rows().stream()
        .map(row -> row.cell(column))
        .allMatch(
            cell ->
                cell.matches("\\d++(?:\\.0++)?|\\d\\.\\d++[eE]\\+?\\d++")
                    && number(cell) % 1 == 0
                    && seen.add(cell));
  }

  private static boolean rises(TextTable table, int column) {
    List<Row> rows = table.rows();
    for (int r = 1; r < rows.size(); r++) {
      if (number(rows.get(r).cell(column)) < number(rows.get(r - 1).cell(column))) {
        return false;
      }
    }
    return true;
  }

  private static double number(String cell) {
    return Double.parseDouble(cell);
  }
}
