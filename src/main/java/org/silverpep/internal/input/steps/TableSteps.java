package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.TableReader;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;
import org.silverpep.internal.io.Titles;

/** Picks the steps out of a table, and refuses to guess between two readings. */
final class TableSteps {
  static final int MAX_CELLS = 4 * Steps.MOST;

  /** The column that stands for every cell, row by row. */
  static final String ALL = "all";

  private static final String WHOLE_LINE = "line";
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?:[+-]?[.\\d]*+[-+*/^(]*+)(?:(?:np\\.|math\\.)?(?:sqrt|exp|log|float\\d*)[(\\[].*"
              + "|(?:rho|pi|ρ|π)(?:[-+*/^].*)?)|\\([\\d.].*",
          Pattern.CASE_INSENSITIVE);

  /** The spaces in "1 + sqrt(2)" part no cells. */
  private static final Pattern SPACED_OPERATOR =
      Pattern.compile("(?<=[\\d)}]) ([+*/^]) (?=[\\w(√\\\\])");

  /** The name in "steps: 1.5, 2" is a cell of its own. */
  private static final Pattern NAME_OF_LIST =
      Pattern.compile(
          "^( *+\\p{L}[\\p{L}\\w ]*+)[=:] *+(?=[-\\d.][^\\s,]*+, *+[-\\d.][^\\p{L}\\n]*+$)",
          Pattern.MULTILINE);

  static final TableReader READER =
      new TableReader(
          MAX_CELLS,
          cell ->
              EXPRESSION.matcher(cell).matches()
                  || Titles.isFormula(cell)
                  || ScheduleRows.isBracketedList(cell));

  /** Names that can only mean stepsizes; "step" may also count the rows. */
  private static final Set<String> STEP_NAMES = Set.of("steps", "step", "stepsize", "stepsizes");

  private static final Set<String> VALUE_NAMES =
      Set.of("value", "size", "length", "alpha", "a", "h", "lr", "eta", "gamma");

  private final TextTable table;
  private final Notes notes;

  private TableSteps(TextTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
  }

  static List<Entry> entries(Comments written, @Nullable String column, Notes notes) {
    String code = SPACED_OPERATOR.matcher(written.code()).replaceAll("$1");
    Comments text = new Comments(NAME_OF_LIST.matcher(code).replaceAll("$1,"), written.lines());
    if (WHOLE_LINE.equalsIgnoreCase(column) && READER.read(text, new Notes()).header().size() < 2) {
      return entries(READER.readOneColumn(text, notes), null, null, notes);
    }
    TextTable table = READER.read(text, notes);
    if (table.commasAreAmbiguous() && column == null) {
      Row row = table.rows().stream().filter(r -> r.cells().size() == 2).findFirst().orElseThrow();
      throw new IllegalArgumentException(
          ("line " + row.line() + ": " + Messages.quote(String.join(",", row.cells())))
              + " could be one number with a decimal comma or two columns;"
              + " give --column line for one number on each line, or --column 2 for the second");
    }
    return entries(table, column, null, notes);
  }

  static List<Entry> entries(
      TextTable table, @Nullable String column, @Nullable RowChoice row, Notes notes) {
    if (row != null) {
      return new ScheduleRows(table, notes).read(row, column);
    }
    try {
      return RowSteps.entries(table, column, notes)
          .orElseGet(() -> new TableSteps(table, notes).inColumns(column));
    } catch (IllegalArgumentException e) {
      throw column == null && MatrixFile.isTriangle(table)
          ? Matrices.refusal(table.rows().size())
          : e;
    }
  }

  /** Tells whether a column with this key, if it holds lists, holds schedules. */
  static boolean namesSchedule(String key) {
    return STEP_NAMES.contains(key) || key.equals("schedule");
  }

  private List<Entry> inColumns(@Nullable String column) {
    table.requireRectangular();
    requireNoSummaryRow();
    ScheduleRows rows = new ScheduleRows(table, notes);
    OptionalInt lists = columnOfLists(rows.lists(), column);
    if (lists.isPresent()) {
      return fromLists(rows, lists.getAsInt(), column);
    }
    Optional<String> numbered = column == null ? rows.numberedColumns() : Optional.empty();
    try {
      return inGroups(column);
    } catch (IllegalArgumentException e) {
      if (numbered.isEmpty() || !String.valueOf(e.getMessage()).contains("--column")) {
        throw e;
      }
      if (table.rows().size() == 1) {
        return rows.read(new RowChoice(1), null);
      }
      throw new IllegalArgumentException(
          e.getMessage()
              + "; if each row is a schedule, in "
              + numbered.get()
              + ", give --row N or --row last",
          e);
    }
  }

  /** Lists in brackets are the schedules, unless their table has a plain column of steps too. */
  private OptionalInt columnOfLists(List<Integer> lists, @Nullable String column) {
    OptionalInt asked = column == null ? OptionalInt.empty() : table.find(column.strip());
    if (asked.isPresent()) {
      return lists.contains(asked.getAsInt()) ? asked : OptionalInt.empty();
    }
    boolean plain =
        IntStream.range(0, table.width())
            .anyMatch(c -> namesSteps(c) && !lists.contains(c) && !wholeNumbers(c));
    return IntStream.concat(
            lists.stream().mapToInt(c -> c).filter(c -> namesSchedule(table.key(c))),
            lists.stream()
                .mapToInt(c -> c)
                .filter(
                    c ->
                        !plain
                            && table.rows().stream()
                                .anyMatch(row -> ScheduleRows.isBracketedList(row.cell(c)))))
        .findFirst();
  }

  private List<Entry> fromLists(ScheduleRows rows, int lists, @Nullable String column) {
    boolean named = column != null && table.find(column.strip()).isEmpty();
    if (table.rows().size() == 1) {
      return column == null && !namesSchedule(table.key(lists))
          ? rows.read(new RowChoice(1), null)
          : rows.list(table.rows().get(0), lists);
    }
    Map<String, Long> uses =
        table.rows().stream()
            .collect(Collectors.groupingBy(row -> row.cell(0), Collectors.counting()));
    List<Choice> choices =
        table.rows().stream()
            .map(row -> listIn(rows, row, lists, uses.getOrDefault(row.cell(0), 0L) > 1))
            .toList();
    if (named) {
      return Choice.pick(choices, column, notes);
    }
    throw new IllegalArgumentException(
        ("it holds "
                + Choice.count(choices.size())
                + " schedules, one in each row of column "
                + table.label(lists)
                + ": ")
            + Messages.names(choices.stream().map(Choice::name).toList())
            + "; choose one with --row N, --row last or --column NAME");
  }

  private List<Entry> inGroups(@Nullable String column) {
    List<Choice> choices = new ArrayList<>();
    Groups groups = Groups.of(table);
    groups
        .rows()
        .forEach(
            (name, rows) ->
                choices.add(
                    new Choice(
                        name,
                        rows.get(0).line(),
                        rest ->
                            new TableSteps(table.with(rows), notes)
                                .inColumn(rest, groups.columns()))));
    return choices.isEmpty() ? inColumn(column, List.of()) : Choice.pick(choices, column, notes);
  }

  /** A row of results, as {@code pep compare} writes them, has its steps in one cell. */
  private Choice listIn(ScheduleRows rows, Row row, int column, boolean repeated) {
    OptionalInt n = table.find("n");
    String name =
        column == 0
            ? Integer.toString(row.line())
            : row.cell(0) + (repeated && n.isPresent() ? " n=" + row.cell(n.getAsInt()) : "");
    return new Choice(name, row.line(), rest -> rows.list(row, column));
  }

  private List<Entry> inColumn(@Nullable String column, List<Integer> labels) {
    Row first = table.rows().get(0);
    int chosen = column == null ? choose(labels) : table.column(column);
    if (table.width() > 1) {
      notes.say("the steps are column " + table.label(chosen));
    }
    if (table.width() == 1 && table.header().isEmpty() && first.cell(0).equals("0")) {
      notes.say(
          "the 0 on line "
              + first.line()
              + " is read as a step, though pandas writes such a header");
    }
    List<String> cells = table.values(chosen);
    if (cells.size() == 1 && table.key(chosen).equals("steps")) {
      return ListSyntax.split(cells.get(0), first.line());
    }
    return IntStream.range(0, cells.size())
        .mapToObj(r -> new Entry(cells.get(r), table.rows().get(r).line()))
        .toList();
  }

  private void requireNoSummaryRow() {
    for (Row row : table.rows()) {
      // A word such as "average" in many rows is a name.
      if (IntStream.range(0, row.cells().size())
          .anyMatch(c -> Cells.isSummary(row.cell(c)) && !isName(row.cell(c), c))) {
        throw new IllegalArgumentException(
            "line " + row.line() + ": this row is a summary and not a step; remove it");
      }
    }
  }

  private boolean isName(String cell, int column) {
    return !cell.toLowerCase(Locale.ROOT).contains("total")
        && table.rows().stream().filter(row -> row.cell(column).equals(cell)).limit(2).count() > 1;
  }

  private int choose(List<Integer> labels) {
    if (table.width() == 1) {
      return 0;
    }
    List<Integer> numeric =
        IntStream.range(0, table.width())
            .filter(c -> !labels.contains(c))
            .filter(
                c ->
                    table.rows().stream()
                        .anyMatch(
                            row -> READER.isValue(row.cell(c)) && !Cells.isMissing(row.cell(c))))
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
                + "; choose one with --column"
                + (table.header().isEmpty() ? ", or give --column all to read row after row" : ""));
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
        || table.headerMayBeRemark()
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
