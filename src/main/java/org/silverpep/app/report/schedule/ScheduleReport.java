package org.silverpep.app.report.schedule;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.schedule.Schedule;

/** The steps of a schedule. By default they have full precision; text, JSON and CSV read back. */
public record ScheduleReport(Schedule schedule) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>();
    for (String note : schedule.notes()) {
      lines.add("# " + note);
    }
    Table table = new Table();
    table.add("t", "step");
    for (int t = 0; t < schedule.n(); t++) {
      table.add(Integer.toString(t), digits.nearest(schedule.step(t)));
    }
    lines.addAll(table.lines());
    return lines;
  }

  @Override
  public Object document() {
    return new Fields()
        .put("schedule", schedule.name())
        .put("n", schedule.n())
        .put("steps", schedule.steps())
        .put("sum", schedule.sum())
        .put("notes", schedule.notes());
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (int t = 0; t < schedule.n(); t++) {
      rows.add(new Fields().put("t", t).put("step", schedule.step(t)));
    }
    return rows;
  }
}
