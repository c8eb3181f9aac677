package org.silverpep.internal.io.steps;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Table;
import org.silverpep.internal.io.Table.Row;
import org.silverpep.internal.io.TableReader;

/** Picks the steps out of a table, and refuses to guess between two readings. */
final class TableSteps {
  private static final int MAX_CELLS = 4 * Steps.MOST;
  private static final String WHOLE_LINE = "line";
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?:[+-]?[.\\d]*+[-+*/^(]*+)(?:(?:np\\.|math\\.)?(?:sqrt|exp|log|float\\d*)[(\\[].*"
              + "|(?:rho|pi|ρ|π)(?:[-+*/^].*)?)|\\([\\d.].*",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:grand |sub)?(?:total|sum|summe|gesamt|mean|average):?", Pattern.CASE_INSENSITIVE);
  private static final TableReader READER =
      new TableReader(MAX_CELLS, cell -> EXPRESSION.matcher(cell).matches());

  /** Names that can only mean stepsizes; "step" may also count the rows. */
  private static final Set<String> STEP_NAMES = Set.of("steps", "step", "stepsize", "stepsizes");

  private static final Set<String> VALUE_NAMES =
      Set.of("value", "size", "length", "alpha", "a", "h", "lr", "eta", "gamma");

  private final Table table;

  private TableSteps(Table table) {
    this.table = table;
  }

  static List<Entry> entries(String text, @Nullable String column) {
    Table table = READER.read(text);
    if (WHOLE_LINE.equalsIgnoreCase(column) && table.header().size() < 2) {
      return new TableSteps(READER.readOneColumn(text)).entries(null);
    }
    if (table.commasAreAmbiguous() && column == null) {
      Row row = table.rows().stream().filter(r -> r.cells().size() == 2).findFirst().orElseThrow();
      throw new IllegalArgumentException(
          ("line " + row.line() + ": " + Messages.quote(String.join(",", row.cells())))
              + " could be one number with a decimal comma or two columns;"
              + " give --column line for one number on each line, or --column 2 for the second");
    }
    return new TableSteps(table).entries(column);
  }

  private List<Entry> entries(@Nullable String column) {
    Row first = table.rows().get(0);
    if (table.rows().size() == 1 && table.header().isEmpty() && column == null) {
      return table.values(first).stream().map(cell -> new Entry(cell, first.line())).toList();
    }
    table.requireRectangular();
    requireNoSummaryRow();
    int chosen = column == null ? choose() : table.column(column);
    List<String> cells = table.values(chosen);
    if (cells.size() == 1 && table.key(chosen).equals("steps")) {
      return ListSyntax.split(cells.get(0), first.line());
    }
    if (cells.size() > 1
        && table.key(chosen).equals("steps")
        && cells.get(0).matches("\\S+ \\d.*")) {
      throw new IllegalArgumentException("each row holds a schedule; keep one row in the file");
    }
    return IntStream.range(0, cells.size())
        .mapToObj(r -> new Entry(cells.get(r), table.rows().get(r).line()))
        .toList();
  }

  private void requireNoSummaryRow() {
    for (Row row : table.rows()) {
      if (row.cells().stream().anyMatch(cell -> SUMMARY.matcher(cell).matches())) {
        throw new IllegalArgumentException(
            "line " + row.line() + ": this row is a summary and not a step; remove it");
      }
    }
  }

  private int choose() {
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(c -> table.rows().stream().anyMatch(row -> READER.isValue(row.cell(c))))
            .boxed()
            .toList();
    if (numeric.size() == 1 && !(table.header().size() > 1 && table.hasIndexName(numeric.get(0)))) {
      return numeric.get(0);
    }
    List<Integer> candidates = numeric.stream().filter(c -> !isIndex(c, numeric)).toList();
    List<Integer> named =
        candidates.stream().filter(c -> STEP_NAMES.contains(table.key(c))).toList();
    if (named.size() == 1 && table.key(named.get(0)).equals("steps") && table.rows().size() == 1) {
      return named.get(0);
    }
    requireRowsInOrder(candidates);
    if (named.size() == 1 && (candidates.size() == 1 || !wholeNumbers(named.get(0)))) {
      return named.get(0);
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw new IllegalArgumentException(
        candidates.isEmpty()
            ? "no column looks like steps; choose one with --column"
            : "the steps could be in column "
                + candidates.stream().limit(8).map(table::label).collect(Collectors.joining(" or "))
                + "; choose one with --column");
  }

  /**
   * Steps may be 1, 2, 3 too, so a counting column is an index only if its place or name agrees.
   */
  private boolean isIndex(int column, List<Integer> numeric) {
    if (table.indexBreak(column).isPresent()) {
      return false;
    }
    if (table.hasIndexName(column) || table.rows().get(0).cell(column).equals("0")) {
      return true;
    }
    if (column != numeric.get(0) || table.rows().size() == 1) {
      return false;
    }
    return !namesSteps(column)
        || (table.key(column).equals("step")
            && numeric.stream().anyMatch(other -> other != column && namesSteps(other)));
  }

  private boolean namesSteps(int column) {
    return STEP_NAMES.contains(table.key(column)) || VALUE_NAMES.contains(table.key(column));
  }

  private boolean wholeNumbers(int column) {
    return table.rows().stream().allMatch(row -> row.cell(column).matches("\\d+"));
  }

  private void requireRowsInOrder(List<Integer> candidates) {
    for (int column : candidates) {
      OptionalInt line = table.indexBreak(column);
      if (line.isPresent() && table.hasIndexName(column) && wholeNumbers(column)) {
        throw new IllegalArgumentException(
            ("line " + line.getAsInt() + ": column " + table.label(column))
                + " does not count up by one from 0 or 1; sort and complete the rows,"
                + " or name the steps with --column to take them as they stand");
      }
    }
  }
}
