package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.app.report.rate.RateReport;
import org.silverpep.app.report.schedule.MethodReport;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.internal.method.MethodFile;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.StepMatrix;

/** The method that a search found, and its rate. */
public record SearchReport(
    WorstCase worst, boolean finished, BestParameters parameters, CaseTable cases)
    implements Finding {
  static final String STOPPED = "the search stopped early, with the best schedule so far";

  @Override
  public Schedule method() {
    return worst.schedule();
  }

  @Override
  public Setting setting() {
    return worst.setting();
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>(Map.of("rate", worst.rate()));
    if (cases.anytime()) {
      figures.put("largest ratio", cases.objective());
    }
    return figures;
  }

  /** That of the rate, or of a case that is worse off. */
  @Override
  public Status status() {
    return !finished
        ? Status.TIME_LIMIT
        : cases.cases().stream()
            .map(each -> each.worstCase().status())
            .filter(status -> status == Status.INACCURATE)
            .findFirst()
            .orElse(worst.status());
  }

  private String standing() {
    String kind = worst.schedule().memory().isPresent() ? "method" : "schedule";
    if (!finished) {
      return "the best " + kind + " when the search was stopped; it may not be a local optimum";
    }
    return parameters.values().isEmpty()
        ? "a local optimum, found numerically; a better " + kind + " may exist"
        : "a local optimum in the family, found numerically; a better member may exist";
  }

  private Report steps() {
    return method().memory().orElse(null) instanceof StepMatrix
        ? new MethodReport(method())
        : new ScheduleReport(method());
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
    lines.addAll(parameters.lines(digits));
    lines.addAll(cases.lines(digits));
    lines.add("This is " + standing() + ".");
    lines.add("");
    lines.addAll(steps().lines(digits));
    return lines;
  }

  @Override
  public Object document() {
    Fields fields = describe((Fields) rate().document());
    if (!finished) {
      fields.put("notes", notes());
    }
    if (method().memory().isPresent()) {
      fields.put("method_file", MethodFile.fields(method(), new Fields()));
    }
    return cases.addToDocument(parameters.addToDocument(fields));
  }

  @Override
  public List<Fields> rows() {
    Fields fields = describe(rate().rows().get(0));
    if (!finished) {
      fields.put("notes", String.join("; ", notes()));
    }
    return List.of(cases.addToRow(parameters.addToRow(fields)));
  }

  private List<String> notes() {
    return Stream.concat(new Outcome.Solved(worst).notes().stream(), Stream.of(STOPPED)).toList();
  }

  private Fields describe(Fields fields) {
    return ended(fields, finished).put("status", status());
  }

  static Fields ended(Fields fields, boolean finished) {
    return fields
        .put("search", finished ? "local_optimum" : "time_limit")
        .put("stopped_early", !finished);
  }
}
