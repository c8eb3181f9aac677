package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.NumberText;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/**
 * A table with a schedule in each row: as a list in one cell, as a table of results has it, or
 * across numbered columns, as a training log has it.
 */
final class ScheduleRows {
  private static final Pattern BRACKETED =
      Pattern.compile(
          ListSyntax.OPENING_BRACKET
              + "[\\[ ]*+(?:[-+]?[.\\d]++[ ,;.e]|\\d*+\\.\\d|np\\.|sqrt|').*[\\])}]",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SEPARATORS = Pattern.compile("[ ,;]++");
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})(\\D*+)");

  private final TextTable table;
  private final Notes notes;

  ScheduleRows(TextTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
  }

  /** Tells whether a cell is a list of numbers in brackets. */
  static boolean isBracketedList(String cell) {
    return BRACKETED.matcher(cell).matches();
  }

  private static boolean isList(String cell) {
    return isBracketedList(cell)
        || (SEPARATORS.matcher(cell).find()
            && !NumberText.hasDecimalComma(cell)
            && SEPARATORS.splitAsStream(cell).allMatch(NumberText::isPlain));
  }

  /** Returns the schedule of the chosen row. */
  List<Entry> read(RowChoice choice, @Nullable String column) {
    if (table.header().isEmpty()
        && table.rows().size() > 1
        && numbersColumns(table.rows().get(0))) {
      TextTable headed =
          TextTable.of(table.rows().get(0).cells(), table.rows().subList(1, table.rows().size()));
      notes.skip(table.rows().get(0).line(), Notes.Kind.HEADER, "");
      return new ScheduleRows(headed, notes).read(choice, column);
    }
    Row row = choice.of(table.rows(), notes);
    if (Cells.isSummary(row.cell(0))
        && table.rows().stream().filter(other -> other.cell(0).equals(row.cell(0))).count() == 1) {
      throw new IllegalArgumentException(
          "line " + row.line() + ": this row is a summary and not a schedule; choose another");
    }
    if (!table.header().isEmpty()) {
      table.with(List.of(row)).requireRectangular();
    }
    Map<String, List<Integer>> runs = runs();
    if (column != null) {
      return named(row, column, runs);
    }
    List<Integer> lists = lists();
    List<String> stems = List.copyOf(runs.keySet());
    List<Integer> stepLists =
        lists.stream().filter(c -> TableSteps.namesSchedule(table.key(c))).toList();
    if (stepLists.size() == 1 || (lists.size() == 1 && stems.isEmpty())) {
      return list(row, stepLists.size() == 1 ? stepLists.get(0) : lists.get(0));
    }
    if (lists.isEmpty() && stems.size() == 1) {
      return across(row, runs.values().iterator().next());
    }
    if (lists.isEmpty() && stems.isEmpty()) {
      return whole(row);
    }
    throw new IllegalArgumentException(
        "the steps could be in " + places(lists, runs) + "; choose with --column");
  }

  /** Tells whether a row ends in 0, 1, 2, as pandas heads columns that have no names. */
  private static boolean numbersColumns(Row row) {
    int first = row.cells().indexOf("0");
    return first >= 0
        && first + 1 < row.cells().size()
        && row.cells().subList(0, first).stream().noneMatch(NumberText::isPlain)
        && IntStream.range(first, row.cells().size())
            .allMatch(c -> row.cell(c).equals(Integer.toString(c - first)));
  }

  /**
   * The name is that of a column of lists, of one of the numbered columns, or of these less the
   * number.
   */
  private List<Entry> named(Row row, String column, Map<String, List<Integer>> runs) {
    OptionalInt found = table.find(column.strip());
    if (found.isPresent() && lists().contains(found.getAsInt())) {
      return list(row, found.getAsInt());
    }
    for (Map.Entry<String, List<Integer>> run : runs.entrySet()) {
      if (bare(run.getKey()).equalsIgnoreCase(bare(column))
          || (found.isPresent() && run.getValue().contains(found.getAsInt()))) {
        return across(row, run.getValue());
      }
    }
    return list(row, table.column(column));
  }

  private static String bare(String stem) {
    return stem.replaceAll("[^\\p{L}\\d]", "");
  }

  private String places(List<Integer> lists, Map<String, List<Integer>> runs) {
    return Stream.concat(
            lists.stream().map(c -> "column " + table.label(c)),
            runs.values().stream().map(this::span))
        .limit(8)
        .collect(Collectors.joining(" or "));
  }

  /** Returns the columns that hold a list in some row. */
  List<Integer> lists() {
    return IntStream.range(0, table.width())
        .filter(c -> table.rows().stream().anyMatch(row -> isList(row.cell(c))))
        .boxed()
        .toList();
  }

  /**
   * Returns each set of columns whose names differ only by a number, in its order, by their stem.
   */
  private Map<String, List<Integer>> runs() {
    Map<String, List<Integer>> runs = new LinkedHashMap<>();
    for (int c = 0; c < table.header().size(); c++) {
      Matcher name = NUMBERED.matcher(table.name(c));
      if (name.matches()) {
        runs.computeIfAbsent(name.group(1) + "#" + name.group(3), stem -> new ArrayList<>()).add(c);
      }
    }
    runs.values().removeIf(columns -> columns.size() < 2);
    runs.values().forEach(columns -> columns.sort(Comparator.comparingInt(this::number)));
    return runs;
  }

  private int number(int column) {
    return Integer.parseInt(NUMBERED.matcher(table.name(column)).replaceFirst("$2"));
  }

  /** Returns the numbered columns for a message, if there are any. */
  Optional<String> numberedColumns() {
    return runs().values().stream().findFirst().map(this::span);
  }

  private String span(List<Integer> columns) {
    return "the columns "
        + table.label(columns.get(0))
        + " to "
        + table.label(columns.get(columns.size() - 1));
  }

  List<Entry> list(Row row, int column) {
    notes.say("the steps are the list in column " + table.label(column));
    String cell = row.cell(column);
    try {
      Cells.requirePresent(cell);
      if (NumberText.hasDecimalComma(cell)) {
        throw new IllegalArgumentException(
            quote(cell) + " could be one number or two; write every number with a point");
      }
      return ListSyntax.split(cell.replaceAll("'([-\\d.][^',\\s]*+)'", "$1"), row.line());
    } catch (IllegalArgumentException e) {
      throw Messages.at(row.line(), e);
    }
  }

  private List<Entry> across(Row row, List<Integer> all) {
    for (int k = 1; k < all.size(); k++) {
      if (number(all.get(k)) == number(all.get(k - 1))) {
        throw new IllegalArgumentException(
            "two columns have the number of " + table.label(all.get(k)) + "; rename one");
      }
    }
    int end = all.size();
    while (end > 1 && row.cell(all.get(end - 1)).isEmpty()) {
      end--;
    }
    List<Integer> columns = all.subList(0, end);
    boolean gaps = number(columns.get(end - 1)) - number(columns.get(0)) >= end;
    boolean moved = !columns.equals(columns.stream().sorted().toList());
    notes.say(
        "the steps are "
            + span(columns)
            + (moved ? ", in the order of their numbers" : "")
            + (gaps ? ", whose numbers have gaps" : "")
            + (end < all.size()
                ? "; the row is empty from " + table.label(all.get(end)) + " on"
                : ""));
    return entries(new Row(row.line(), columns.stream().map(row::cell).toList()));
  }

  /** With no header, the steps are the whole row, less its label or its number. */
  private List<Entry> whole(Row row) {
    if (!table.header().isEmpty() || table.width() == 1) {
      throw new IllegalArgumentException(
          "no row holds a schedule, as a list in one cell or in columns such as t0, t1; leave out --row to read a column");
    }
    boolean index = table.rows().size() > 1 && table.indexBreak(0).isEmpty();
    boolean label = !TableSteps.READER.isValue(row.cell(0));
    if (index || label) {
      notes.say("its first cell is left out as " + (index ? "an index" : "a name"));
    }
    return entries(
        new Row(row.line(), row.cells().subList(index || label ? 1 : 0, row.cells().size())));
  }

  private List<Entry> entries(Row row) {
    return table.values(row).stream().map(cell -> new Entry(cell, row.line())).toList();
  }
}
