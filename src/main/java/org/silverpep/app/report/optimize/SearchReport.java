package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.app.report.rate.RateReport;
import org.silverpep.app.report.schedule.ScheduleReport;

/**
 * The schedule that a search found, and its rate.
 *
 * @param parameters the best values of a family's parameters; empty if every step was free
 * @param atAnEnd those of them that lie at an end of their range
 */
public record SearchReport(
    WorstCase worst, boolean finished, Map<String, Double> parameters, List<String> atAnEnd)
    implements Report {
  private static final String STOPPED = "the search stopped early, with the best schedule so far";

  private String standing() {
    if (!finished) {
      return "the best schedule when the search was stopped; it may not be a local optimum";
    }
    return parameters.isEmpty()
        ? "a local optimum, found numerically; a better schedule may exist"
        : "a local optimum in the family, found numerically; a better member may exist";
  }

  private RateReport rate() {
    return new RateReport(worst);
  }

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines =
        new ArrayList<>(
            finished
                ? rate().lines(digits)
                : rate().lines(digits, Text.label(Status.TIME_LIMIT) + " (" + STOPPED + ")"));
    lines.add("");
    if (!parameters.isEmpty()) {
      Table table = new Table();
      table.add("parameter", "best value");
      parameters.forEach(
          (name, value) ->
              table.add(
                  name,
                  digits.nearest(value),
                  atAnEnd.contains(name)
                      ? "at an end of its range; a wider one may do better"
                      : ""));
      lines.addAll(table.lines());
      lines.add("");
    }
    lines.add("This is " + standing() + ".");
    lines.add("");
    lines.addAll(new ScheduleReport(worst.schedule()).lines(digits));
    return lines;
  }

  @Override
  public Object document() {
    Fields fields = describe((Fields) rate().document());
    if (!finished) {
      fields.put("notes", notes());
    }
    Fields values = new Fields();
    parameters.forEach(values::put);
    return parameters.isEmpty() ? fields : fields.put("parameters", values);
  }

  @Override
  public List<Fields> rows() {
    Fields fields = describe(rate().rows().get(0));
    if (!finished) {
      fields.put("notes", String.join("; ", notes()));
    }
    // The prefix keeps a parameter named like a result from replacing it.
    parameters.forEach((name, value) -> fields.put("parameter_" + name, value));
    return List.of(fields);
  }

  private List<String> notes() {
    return Stream.concat(new Outcome.Solved(worst).notes().stream(), Stream.of(STOPPED)).toList();
  }

  private Fields describe(Fields fields) {
    fields.put("search", finished ? "local_optimum" : "time_limit").put("stopped_early", !finished);
    return finished ? fields : fields.put("status", Status.TIME_LIMIT);
  }
}
