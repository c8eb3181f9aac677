package org.silverpep.app.report.sweep;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.CsvOutput;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.search.SweepRow;

/** The rows of a sweep, as one report. */
public record SweepRows(List<SweepRow> all) implements Report {
  private static final int DIGITS = 10;

  /** Writes one row as CSV, below the header if it is the first. */
  public static String csv(SweepRow row, boolean first) {
    return CsvOutput.row(SweepReport.fields(row), first);
  }

  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    List<String> headings = new ArrayList<>(all.get(0).parameters().keySet());
    headings.addAll(List.of("rate", "status"));
    table.add(headings);
    for (SweepRow row : all) {
      List<String> cells = new ArrayList<>();
      row.parameters().values().forEach(value -> cells.add(Decimals.nearest(value, 12)));
      cells.add(Decimals.up(row.upper(), digits.or(DIGITS)));
      cells.add(Text.label(row.state()) + (row.note().isEmpty() ? "" : ": " + row.note()));
      table.add(cells);
    }
    return table.lines();
  }

  @Override
  public Grid typeset(Digits digits) {
    List<String> headings = new ArrayList<>(all.get(0).parameters().keySet());
    int keys = headings.size();
    headings.addAll(List.of("lower", "upper", "status"));
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (SweepRow row : all) {
      List<String> cells = new ArrayList<>();
      row.parameters().values().forEach(value -> cells.add(Decimals.nearest(value, 12)));
      cells.add(Decimals.down(row.lower(), digits.or(DIGITS)));
      cells.add(Decimals.up(row.upper(), digits.or(DIGITS)));
      cells.add(Text.label(row.state()));
      rows.add(cells);
      if (!row.note().isEmpty()) {
        notes.add(SweepReport.place(row) + ": " + row.note());
      }
    }
    return new Grid("Worst-case rates, computed numerically.", headings, rows, notes, keys);
  }

  @Override
  public Object document() {
    return rows();
  }

  @Override
  public List<Fields> rows() {
    return all.stream().map(SweepReport::fields).toList();
  }
}
