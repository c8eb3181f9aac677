package org.silverpep.app.report.sweep;

import java.util.List;
import java.util.StringJoiner;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.search.SweepRow;
import org.silverpep.search.SweepSummary;

/** The counts and the best point of a sweep or a merge. */
public record SweepReport(SweepSummary summary) implements Report {
  private static final int DIGITS = 10;

  /** Returns a row's parameters, and then the columns that every sweep has. */
  static Fields fields(SweepRow row) {
    Fields fields = new Fields();
    row.parameters()
        .forEach(
            (name, value) ->
                fields.put(
                    name,
                    name.equals("n") && value == value.intValue()
                        ? (Object) value.intValue()
                        : value));
    return fields
        .put("rate", row.upper())
        .put("lower", row.lower())
        .put("upper", row.upper())
        .put("status", row.state())
        .put("note", row.note().isEmpty() ? null : row.note())
        .put("point", row.point());
  }

  /** Returns a row's parameters in words, such as "a = 1.5, n = 7". */
  static String place(SweepRow row) {
    StringJoiner text = new StringJoiner(", ");
    row.parameters().forEach((name, value) -> text.add(name + " = " + Decimals.nearest(value, 12)));
    return text.toString();
  }

  @Override
  public List<String> lines(Digits digits) {
    StringJoiner counts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (SweepRow.State state : SweepRow.State.values()) {
      if (summary.count(state) > 0) {
        counts.add(summary.count(state) + " " + Text.label(state));
      }
    }
    Table table = new Table();
    table.add("rows", summary.rows() + " of " + summary.points() + counts);
    if (summary.best().isEmpty()) {
      table.add("best", "none, as no upper bound was found at any point");
    } else {
      SweepRow best = summary.best().get();
      String rate = Decimals.up(best.upper(), digits.or(DIGITS));
      table.add("best", place(best));
      table.add("rate", rate);
      table.add(
          "bracket", "[" + Decimals.down(best.lower(), digits.or(DIGITS)) + ", " + rate + "]");
      table.add("status", Text.label(best.state()) + " (computed numerically)");
    }
    return table.lines();
  }

  private Fields counts() {
    return new Fields().put("points", summary.points()).put("rows", summary.rows());
  }

  @Override
  public Object document() {
    Fields statuses = new Fields();
    for (SweepRow.State state : SweepRow.State.values()) {
      statuses.put(Text.label(state), summary.count(state));
    }
    return counts()
        .put("statuses", statuses)
        .put("best", summary.best().map(SweepReport::fields).orElse(null));
  }

  @Override
  public List<Fields> rows() {
    return List.of(summary.best().map(SweepReport::fields).orElseGet(this::counts));
  }
}
