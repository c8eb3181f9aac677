package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Html;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.app.report.schedule.StepChart;
import org.silverpep.app.report.simulate.HistoryChart;
import org.silverpep.internal.rate.Quantities;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.History;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Quantity;

/** A comparison as one self-contained HTML page. */
public final class ComparisonPage {
  private static final String TITLE = "Stepsize schedules compared";

  private final ComparisonReport report;
  private final Setting setting;
  private final Digits digits;
  private final Html html = new Html();

  private ComparisonPage(ComparisonReport report, Digits digits) {
    this.digits = digits;
    this.report = report;
    setting = report.setting();
  }

  /** Returns the page, which shows the command line that made it. */
  public static String of(ComparisonReport report, String command, Digits digits) {
    ComparisonPage page = new ComparisonPage(report, digits);
    page.addRates();
    page.addSteps();
    page.addRuns();
    return page.html.element("h2", "Command").element("pre", command).page(TITLE);
  }

  private void addRates() {
    html.element("h1", TITLE)
        .element(
            "p",
            "Setting: "
                + SettingText.symbols(SettingText.describe(setting))
                + report.factors()
                + ".")
        .element(
            "p",
            "A schedule's rate is the least number with "
                + SettingText.symbols(SettingText.definition(setting, report.iterate()))
                + " on every such problem. Smaller is better.");
    List<String> verdict = Verdict.sentences(setting, report.series());
    if (!verdict.isEmpty()) {
      html.element("h2", "Verdict").list(verdict);
    }
    ComparisonTable table = new ComparisonTable(report.series(), digits);
    html.element("h2", "Worst-case rates")
        .element("p", "Computed numerically, and rounded up.")
        .table(table.rates())
        .charts(List.of(RateChart.of(report)));
    List<String> fits = Fit.sentences(setting, report.series());
    if (!fits.isEmpty()) {
      html.element("h2", Fit.heading(setting))
          .list(fits.stream().map(SettingText::symbols).toList());
    }
    if (!table.closedForms().notes().isEmpty()) {
      html.element("h2", "Closed forms")
          .table(table.closedForms())
          .element("p", "In the forms for silver, rho = 1 + √2 and n = 2^k − 1.");
    }
  }

  private void addSteps() {
    List<LineChart> charts = new ArrayList<>();
    for (int group = 0; group < report.series().size(); group++) {
      Optional<Outcome.Solved> longest = Outcomes.longest(report.series().get(group));
      if (longest.isPresent() && !longest.get().momentum()) {
        charts.add(StepChart.of(longest.get().worst().schedule(), group));
      }
    }
    if (!charts.isEmpty()) {
      html.element("h2", "Steps").charts(charts);
    }
  }

  private void addRuns() {
    List<Outcome.Solved> solved =
        report.series().stream().map(Outcomes::longest).flatMap(Optional::stream).toList();
    if (solved.isEmpty()) {
      return;
    }
    html.element("h2", "Simulated runs");
    try {
      addRuns(SampleProblem.of(setting), solved);
    } catch (IllegalArgumentException e) {
      html.element("p", "The sample problem cannot be run in this setting: " + e.getMessage());
    }
  }

  private void addRuns(SampleProblem problem, List<Outcome.Solved> solved) {
    Instance instance = problem.instance();
    List<History> runs = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    // FISTA is always there, for as many steps as the longest of the others.
    List<Outcome.Solved> others =
        solved.stream().filter(rate -> !rate.name().equals("fista")).toList();
    for (Outcome.Solved rate : others) {
      History run = instance.run(rate.run(), report.iterate()).withStart(setting.countsStart());
      runs.add(run);
      rows.add(row(instance, run, ComparisonTable.cell(rate, digits)));
    }
    Schedule fista =
        Schedules.of(
            Momentum.FISTA,
            (others.isEmpty() ? solved : others).stream().mapToInt(Outcome::n).max().orElseThrow());
    History baseline = instance.run(fista, report.iterate()).withStart(setting.countsStart());
    runs.add(baseline);
    String worstCase =
        report.series().stream()
            .flatMap(each -> Outcomes.solved(each).stream())
            .filter(rate -> rate.worst().schedule().equals(fista))
            .map(rate -> ComparisonTable.cell(rate, digits))
            .findFirst()
            .orElse("-");
    rows.add(row(instance, baseline, worstCase));
    html.element(
            "p",
            "One problem of this class: "
                + problem.description()
                + ". Errors are in the units of a rate, which bounds only the "
                + (report.iterate() == Iterate.LAST ? "last iterate." : "end of a curve.")
                + " FISTA uses momentum"
                + (Fit.isLinear(setting) ? " but not μ" : "")
                + ", and is here as a baseline.")
        .table(new Grid("", List.of("schedule", "n", "this run", "worst case"), rows, List.of()))
        .charts(List.of(HistoryChart.of("Runs on " + problem.name(), setting, runs)));
  }

  private List<String> row(Instance instance, History run, String worstCase) {
    Quantity metric = Quantities.of(setting.metric());
    double ratio = run.ratio(metric, Quantities.of(setting.initial()));
    double floor = instance.accuracy().map(accuracy -> accuracy.floor(metric)).orElse(0.0);
    String observed =
        run.diverged()
            ? "diverged"
            : run.values(metric)[run.completed()] <= floor
                ? "within the accuracy of x*"
                : Decimals.nearest(ratio, digits.or(4));
    return List.of(
        Text.shorten(run.schedule().name(), 32),
        Integer.toString(run.schedule().n()),
        observed,
        worstCase);
  }
}
