package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/**
 * The schedules of a table in long format.
 *
 * @param columns the columns that say which schedule a row is of
 * @param rows the rows of each schedule by its name; empty if the table holds only one
 */
record Groups(List<Integer> columns, Map<String, List<Row>> rows) {
  private static final Set<String> NAMES =
      Set.of(
          "name",
          "schedule",
          "method",
          "pattern",
          "family",
          "group",
          "series",
          "variable",
          "run",
          "id",
          "n",
          "algorithm",
          "config",
          "experiment",
          "trial",
          "scheduleid",
          "runid",
          "seed");

  static Groups of(TextTable table) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    List<Integer> columns =
        IntStream.range(0, table.width())
            .filter(c -> table.width() > 1 && parts(table, c))
            .boxed()
            .toList();
    List<List<String>> labels = columns.stream().map(c -> labels(table, c)).toList();
    for (int r = 0; r < table.rows().size() && !labels.isEmpty(); r++) {
      int row = r;
      String name = String.join("/", labels.stream().map(column -> column.get(row)).toList());
      groups.computeIfAbsent(name, key -> new ArrayList<>()).add(table.rows().get(r));
    }
    return new Groups(columns, groups);
  }

  /** A sheet's merged cells leave a name on the first of its rows only. */
  private static List<String> labels(TextTable table, int column) {
    List<String> labels = new ArrayList<>();
    String last = "";
    for (Row row : table.rows()) {
      last = row.cell(column).isEmpty() ? last : row.cell(column);
      labels.add(last);
    }
    return labels;
  }

  private static boolean parts(TextTable table, int column) {
    List<String> labels = labels(table, column);
    int distinct = (int) labels.stream().distinct().count();
    if (distinct < 2 || distinct == labels.size() || labels.get(0).isEmpty()) {
      return false;
    }
    long runs =
        1
            + IntStream.range(1, labels.size())
                .filter(r -> !labels.get(r).equals(labels.get(r - 1)))
                .count();
    boolean words = labels.stream().noneMatch(TableSteps.READER::isValue);
    if (NAMES.contains(table.key(column))) {
      return words || runs == distinct || restartsWith(table, column, labels);
    }
    if (!words) {
      return runs == distinct && restartsWith(table, column, labels);
    }
    // Otherwise the words may be remarks on the steps of one schedule, such as "short" and "long".
    boolean counted =
        IntStream.range(0, table.width())
            .anyMatch(
                c ->
                    !table.key(c).isEmpty()
                        && table.key(c).length() < 5
                        && table.hasIndexName(c)
                        && table.indexBreak(c).isEmpty());
    boolean inTurn =
        labels.size() % distinct == 0
            && IntStream.range(distinct, labels.size())
                .allMatch(r -> labels.get(r).equals(labels.get(r - distinct)));
    boolean filled =
        column == 0 || table.rows().stream().noneMatch(row -> row.cell(column).isEmpty());
    return restartsWith(table, column, labels)
        || (!counted && filled && (runs == distinct || inTurn));
  }

  /** Tells whether another column counts the rows of each label anew. */
  private static boolean restartsWith(TextTable table, int column, List<String> labels) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    for (int r = 0; r < labels.size(); r++) {
      groups.computeIfAbsent(labels.get(r), key -> new ArrayList<>()).add(table.rows().get(r));
    }
    return table.width() > 2
        && IntStream.range(0, table.width())
            .filter(c -> c != column)
            .anyMatch(
                c ->
                    groups.values().stream()
                        .allMatch(rows -> table.with(rows).indexBreak(c).isEmpty()));
  }
}
