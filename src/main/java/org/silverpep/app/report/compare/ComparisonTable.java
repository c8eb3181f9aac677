package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.app.report.rate.RateReport;

/** Lays out a comparison: a row for each n, and a column for each schedule and closed form. */
final class ComparisonTable {
  private static final int DIGITS = 8;

  private record Column(String heading, boolean closedForm, Map<Integer, String> cells) {}

  private final Digits digits;
  private final NavigableSet<Integer> lengths = new TreeSet<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<String> legend = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  ComparisonTable(List<List<Outcome>> series, Digits digits) {
    this.digits = digits;
    for (List<Outcome> outcomes : series) {
      String name = Outcomes.name(outcomes.get(0));
      addRates(name, outcomes);
      addClosedForms(outcomes);
      addNotes(name, outcomes);
    }
  }

  private void addRates(String name, List<Outcome> outcomes) {
    Map<Integer, String> cells = new HashMap<>();
    for (Outcome outcome : outcomes) {
      cells.put(
          outcome.n(), outcome instanceof Outcome.Solved rate ? cell(rate, digits) : "unavailable");
    }
    lengths.addAll(cells.keySet());
    columns.add(new Column(name, false, cells));
  }

  /** Returns the rate, with its status unless that is the best. */
  static String cell(Outcome.Solved rate, Digits digits) {
    String lower = Decimals.down(rate.lower(), digits.or(DIGITS));
    String upper = Decimals.up(rate.upper(), digits.or(DIGITS));
    String status = Text.label(rate.status());
    return switch (rate.status()) {
      case OPTIMAL -> upper;
      case UNBOUNDED -> status;
      case NEAR_OPTIMAL -> upper + " " + status;
      case INACCURATE, TIME_LIMIT ->
          Double.isFinite(rate.upper())
              ? "[" + lower + ", " + upper + "] " + status
              : "at least " + lower + ", no upper bound found (" + status + ")";
    };
  }

  private void addClosedForms(List<Outcome> outcomes) {
    Outcomes.closedForms(outcomes)
        .forEach(
            (description, forms) -> {
              String mark = "[" + (legend.size() + 1) + "]";
              legend.add(mark + " " + description);
              Map<Integer, String> cells = new HashMap<>();
              forms.forEach((n, form) -> cells.put(n, RateReport.value(form, digits.or(DIGITS))));
              columns.add(new Column("form " + mark, true, cells));
            });
  }

  private void addNotes(String name, List<Outcome> outcomes) {
    Map<String, List<Outcome>> byNote = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      for (String note : outcome.notes()) {
        byNote.computeIfAbsent(note, key -> new ArrayList<>()).add(outcome);
      }
    }
    byNote.forEach((note, at) -> notes.add(name + " at " + Outcome.lengths(at) + ": " + note));
  }

  /** Returns the rates alone, with the remarks on them. */
  Grid rates() {
    return grid(column -> !column.closedForm(), notes);
  }

  /** Returns the closed forms alone, with their legend, which is empty if there are none. */
  Grid closedForms() {
    return grid(Column::closedForm, legend);
  }

  /** Returns the aligned lines of all columns. */
  List<String> lines() {
    Grid grid = grid(column -> true, List.of());
    Table table = new Table();
    table.add(grid.headings());
    grid.rows().forEach(table::add);
    return table.lines();
  }

  private Grid grid(Predicate<Column> wanted, List<String> remarks) {
    List<Column> chosen = columns.stream().filter(wanted).toList();
    List<String> headings = new ArrayList<>(List.of("n"));
    chosen.forEach(column -> headings.add(column.heading()));
    List<List<String>> rows = new ArrayList<>();
    for (int n : lengths) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(n)));
      chosen.forEach(column -> row.add(column.cells().getOrDefault(n, "-")));
      rows.add(row);
    }
    return new Grid("", headings, rows, remarks);
  }
}
