package org.silverpep.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.WorstCase;

/** Lays out a comparison: a row for each n, and a column for each schedule and closed form. */
final class ComparisonTable {
  private static final int DIGITS = 8;
  private static final int NAME_WIDTH = 32;

  private record Column(String heading, Map<Integer, String> cells) {}

  private final NavigableSet<Integer> lengths = new TreeSet<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<String> legend = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  ComparisonTable(List<List<Outcome>> series) {
    for (List<Outcome> outcomes : series) {
      String name = Text.shorten(outcomes.get(0).name(), NAME_WIDTH);
      addRates(name, outcomes);
      addClosedForms(outcomes);
      addNotes(name, outcomes);
    }
  }

  private void addRates(String name, List<Outcome> outcomes) {
    Map<Integer, String> cells = new HashMap<>();
    for (Outcome outcome : outcomes) {
      cells.put(
          outcome.n(),
          outcome instanceof Outcome.Solved solved ? cell(solved.worst()) : "unavailable");
    }
    lengths.addAll(cells.keySet());
    columns.add(new Column(name, cells));
  }

  private static String cell(WorstCase worst) {
    String upper = Decimals.up(worst.upper(), DIGITS);
    String status = Text.label(worst.status());
    return switch (worst.status()) {
      case OPTIMAL -> upper;
      case UNBOUNDED -> status;
      case NEAR_OPTIMAL -> upper + " " + status;
      case INACCURATE, TIME_LIMIT ->
          "[" + Decimals.down(worst.lower(), DIGITS) + ", " + upper + "] " + status;
    };
  }

  private void addClosedForms(List<Outcome> outcomes) {
    Map<String, Map<Integer, String>> byDescription = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Solved solved) {
        for (ClosedForm form : solved.worst().closedForms()) {
          String description =
              form.name() + " (" + form.standing().label() + "): " + form.formula();
          byDescription
              .computeIfAbsent(description, key -> new HashMap<>())
              .put(outcome.n(), RateReport.value(form, DIGITS));
        }
      }
    }
    byDescription.forEach(
        (description, cells) -> {
          String mark = "[" + (legend.size() + 1) + "]";
          legend.add(mark + " " + description);
          columns.add(new Column("form " + mark, cells));
        });
  }

  private void addNotes(String name, List<Outcome> outcomes) {
    Map<String, List<String>> lengthsByNote = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      for (String note : RateFields.notes(outcome)) {
        lengthsByNote
            .computeIfAbsent(note, key -> new ArrayList<>())
            .add(Integer.toString(outcome.n()));
      }
    }
    lengthsByNote.forEach(
        (note, at) -> notes.add(name + " at n = " + String.join(", ", at) + ": " + note));
  }

  List<String> lines() {
    Table table = new Table();
    List<String> headings = new ArrayList<>(List.of("n"));
    columns.forEach(column -> headings.add(column.heading()));
    table.add(headings);
    for (int n : lengths) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(n)));
      columns.forEach(column -> row.add(column.cells().getOrDefault(n, "-")));
      table.add(row);
    }
    List<String> lines = table.lines();
    addSection(lines, "Closed forms", legend);
    addSection(lines, "Notes", notes);
    return lines;
  }

  private static void addSection(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add("");
      lines.add(title);
      items.forEach(item -> lines.add("  " + item));
    }
  }
}
