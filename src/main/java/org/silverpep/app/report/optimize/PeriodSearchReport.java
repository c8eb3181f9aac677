package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.contraction.ContractionReport;
import org.silverpep.app.report.contraction.NamedPeriod;
import org.silverpep.app.report.contraction.PeriodOutcome;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.schedule.Schedule;
import org.silverpep.search.Optimizer;

/** The period that a search found, and its factor. */
public record PeriodSearchReport(
    Optimizer.Repeated found, Setting setting, BestParameters parameters) implements Finding {
  @Override
  public Schedule method() {
    return found.period();
  }

  @Override
  public boolean finished() {
    return found.finished();
  }

  @Override
  public Status status() {
    return !finished()
        ? Status.TIME_LIMIT
        : switch (found.contraction().status()) {
          case OPTIMAL -> Status.OPTIMAL;
          case NEAR_OPTIMAL -> Status.NEAR_OPTIMAL;
          case INACCURATE -> Status.INACCURATE;
          case TIME_LIMIT -> Status.TIME_LIMIT;
          case UNBOUNDED -> Status.UNBOUNDED;
        };
  }

  @Override
  public Map<String, Double> figures() {
    return Map.of("factor per step", found.contraction().perStep());
  }

  private ContractionReport factor() {
    NamedPeriod period =
        new NamedPeriod(
            method().name(), 0, setting, RepeatedMethod.of(new Question(method(), setting), 0));
    return new ContractionReport(
        new PeriodOutcome(
            period, (SolvedPeriod) found.contraction(), null, OptionalLong.empty(), null));
  }

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(factor().lines(digits));
    lines.add("");
    lines.addAll(parameters.lines(digits));
    lines.add(
        finished()
            ? "This is a local optimum, found numerically; a better period may exist."
            : "This is the best period when the search was stopped; it may not be a local optimum.");
    lines.add("");
    lines.addAll(new ScheduleReport(method()).lines(digits));
    return lines;
  }

  @Override
  public Object document() {
    return parameters.addToDocument(
        SearchReport.ended(factor().document(), finished()).put("status", status()));
  }

  @Override
  public List<Fields> rows() {
    return List.of(
        parameters.addToRow(
            SearchReport.ended(factor().rows().get(0), finished()).put("status", status())));
  }
}
