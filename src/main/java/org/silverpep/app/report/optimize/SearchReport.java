package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.RateReport;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.search.Optimizer;

/** The schedule that a search found, and its rate. */
public record SearchReport(Optimizer.Result result) implements Report {
  private String standing() {
    return result.finished()
        ? "a local optimum, found numerically; a better schedule may exist"
        : "the best schedule when the search was stopped; it may not be a local optimum";
  }

  private RateReport rate() {
    return new RateReport(result.worstCase());
  }

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(rate().lines(digits));
    lines.add("");
    lines.add("This is " + standing() + ".");
    lines.add("");
    lines.addAll(new ScheduleReport(result.worstCase().schedule()).lines(digits));
    return lines;
  }

  @Override
  public Object document() {
    return describe((Fields) rate().document());
  }

  @Override
  public List<Fields> rows() {
    return List.of(describe(rate().rows().get(0)));
  }

  private Fields describe(Fields fields) {
    return fields.put("search", result.finished() ? "local_optimum" : "time_limit");
  }
}
