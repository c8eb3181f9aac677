package org.silverpep.app.report.sweep;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.CsvOutput;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.search.SweepRow;

/** The rows of a sweep, as one report. */
public record SweepRows(List<SweepRow> all) implements Report {
  /** Writes one row as CSV, below the header if it is the first. */
  public static String csv(SweepRow row, boolean first) {
    return CsvOutput.row(SweepReport.fields(row), first);
  }

  @Override
  public List<String> lines() {
    Table table = new Table();
    List<String> headings = new ArrayList<>(all.get(0).parameters().keySet());
    headings.addAll(List.of("rate", "status"));
    table.add(headings);
    for (SweepRow row : all) {
      List<String> cells = new ArrayList<>();
      row.parameters().values().forEach(value -> cells.add(Decimals.nearest(value, 12)));
      cells.add(Decimals.up(row.upper(), 10));
      cells.add(Text.label(row.state()) + (row.note().isEmpty() ? "" : ": " + row.note()));
      table.add(cells);
    }
    return table.lines();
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
