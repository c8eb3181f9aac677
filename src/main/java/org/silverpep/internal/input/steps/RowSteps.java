package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;
import org.silverpep.internal.io.Titles;

/** Reads the tables whose steps run along the rows, and not down a column. */
final class RowSteps {
  /** R's {@code write} puts five numbers on a line. */
  private static final int WRAPPED_WIDTH = 5;

  private RowSteps() {}

  /** Returns the steps, or nothing if they stand in a column. */
  static Optional<List<Entry>> entries(TextTable table, @Nullable String column, Notes notes) {
    List<Row> rows = table.rows();
    if (TableSteps.ALL.equalsIgnoreCase(column) && table.find(TableSteps.ALL).isEmpty()) {
      return Optional.of(joined(table, rows));
    }
    if (column != null && table.find(column).isPresent()) {
      return Optional.empty();
    }
    boolean numbered =
        IntStream.range(1, table.width()).allMatch(c -> table.name(c).matches("\\D*+\\d++\\W*+"));
    if ((table.header().isEmpty() || numbered) && rows.stream().allMatch(RowSteps::isLabelled)) {
      return labelled(table, column, notes);
    }
    if (column != null || !table.header().isEmpty()) {
      return Optional.empty();
    }
    if (rows.size() == 1) {
      return Optional.of(joined(table, rows));
    }
    if (rows.size() == 2
        && table.width() > 2
        && counts(rows.get(0).cells())
        && rows.get(1).cells().size() == table.width()
        && !counts(rows.get(1).cells())) {
      notes.say("line " + rows.get(0).line() + " is left out as an index");
      return Optional.of(joined(table, rows.subList(1, 2)));
    }
    if (!isWrapped(table)) {
      return Optional.empty();
    }
    if (table.width() != WRAPPED_WIDTH && rows.size() == 2) {
      throw new IllegalArgumentException(
          ("line " + rows.get(1).line() + " is shorter than the line above it")
              + "; give --column all if they are one schedule, or else keep one of them");
    }
    notes.say("read its " + rows.size() + " lines as one list");
    return Optional.of(joined(table, rows));
  }

  /** Lines of numbers with no index: full ones and a shorter last one, or as R writes them. */
  private static boolean isWrapped(TextTable table) {
    List<Row> rows = table.rows();
    int last = rows.size() - 1;
    // NumPy and MATLAB write a matrix with exponents, and R does so only for extreme numbers.
    boolean likeR =
        table.width() == WRAPPED_WIDTH
            && table.spaced()
            && rows.get(0).cells().stream().noneMatch(cell -> cell.contains("e"))
            && IntStream.range(0, table.width()).allMatch(c -> table.indexBreak(c).isPresent());
    return table.width() > 2
        && (likeR || rows.get(last).cells().size() < table.width())
        && rows.subList(0, last).stream().allMatch(row -> row.cells().size() == table.width())
        && rows.stream().flatMap(row -> row.cells().stream()).allMatch(TableSteps.READER::isValue)
        && table.indexBreak(0).isPresent();
  }

  private static boolean isLabelled(Row row) {
    return row.cells().size() > 1
        && !TableSteps.READER.isValue(row.cell(0))
        && !row.cell(0).isEmpty()
        && unlabelled(row).cells().stream().anyMatch(TableSteps.READER::isValue);
  }

  private static Row unlabelled(Row row) {
    int from = row.cell(1).matches("=|:|<-|:=") ? 2 : 1;
    return new Row(row.line(), row.cells().subList(from, row.cells().size()));
  }

  /** Each row is a name and then a schedule, unless each is one step. */
  private static Optional<List<Entry>> labelled(
      TextTable table, @Nullable String column, Notes notes) {
    List<Row> rows = table.rows();
    if (rows.stream()
        .allMatch(
            row ->
                row.cell(0).matches(".*[ =:]-?\\d*+\\.\\d++")
                    || (rows.size() == 1 && row.cell(0).matches(".*[ =:]\\d++")))) {
      throw new IllegalArgumentException(
          ("line " + rows.get(0).line() + ": " + Messages.quote(rows.get(0).cell(0)))
              + " could be a name or a step; put = between the name and the steps");
    }
    List<Row> values = rows.stream().map(RowSteps::unlabelled).toList();
    boolean single = values.stream().allMatch(row -> row.cells().size() == 1);
    boolean assigned = rows.get(0).cell(1).equals("=") || rows.get(0).cell(0).matches(".*[=:]");
    long stems = rows.stream().map(row -> row.cell(0).replaceAll("\\d", "")).distinct().count();
    boolean indexed = rows.size() > 1 && TextTable.of(List.of(), values).indexBreak(0).isEmpty();
    boolean repeated = rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size();
    boolean words =
        values.stream()
            .anyMatch(row -> !TableSteps.READER.isValue(row.cell(0)) && !row.cell(0).isEmpty());
    if (repeated
        || (indexed && table.width() <= 3)
        || (words && rows.size() > 1)
        || (single && rows.size() > 1 && (!assigned || stems == 1))) {
      return Optional.empty();
    }
    List<Choice> choices = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = values.get(r);
      String name = rows.get(r).cell(0).replaceFirst(" *+[=:]$", "");
      if (r == 0
          && rows.size() > 1
          && counts(row.cells())
          && (name.length() == 1 || name.matches("(?i)index|iter.*|step"))) {
        notes.say("line " + row.line() + " is left out as an index");
      } else if (Titles.isSetting(name + " = " + String.join(" ", row.cells()))
          || Cells.isSummary(name)) {
        notes.skip(row.line(), Notes.Kind.TITLE, String.join(" ", rows.get(r).cells()));
      } else {
        choices.add(new Choice(name, row.line(), rest -> joined(table, List.of(row))));
      }
    }
    if (choices.size() == 1) {
      notes.say(Messages.quote(choices.get(0).name()) + " is taken as the name of the steps");
    }
    if (choices.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no steps in it" + Messages.aside(notes.sentences()));
    }
    return Optional.of(Choice.pick(choices, column, notes));
  }

  private static boolean counts(List<String> cells) {
    int first = cells.get(0).equals("0") ? 0 : 1;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(c -> cells.get(c).equals(Integer.toString(first + c)));
  }

  private static List<Entry> joined(TextTable table, List<Row> rows) {
    table.with(rows).requireOneDecimalMark(column -> true);
    return rows.stream()
        .flatMap(row -> table.values(row).stream().map(cell -> new Entry(cell, row.line())))
        .toList();
  }
}
