package org.silverpep.app.report.simulate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.rate.Quantities;
import org.silverpep.schedule.Iterate;
import org.silverpep.simulation.Accuracy;
import org.silverpep.simulation.History;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Quantity;

/**
 * Runs of schedules on a problem, with their errors and guarantees in the units of a rate.
 *
 * @param problem the problem's name
 * @param setting what is measured, and what the guarantees assume
 * @param subject the problem, if it was built from data
 * @param runs the runs
 */
public record SimulationReport(
    String problem, Setting setting, @Nullable Subject subject, List<Run> runs) implements Report {
  private static final int DIGITS = 10;

  /** A run, and the bound on its ratio. */
  public record Run(History history, Guarantee guarantee) {}

  /** An instance from {@link Instance#solve}, with its objective and its data in words. */
  public record Subject(String objective, String data, Instance instance) {
    private Accuracy accuracy() {
      return instance.accuracy().orElseThrow();
    }
  }

  @Override
  public List<String> lines(Digits digits) {
    Grid grid = typeset(digits);
    Table table = new Table();
    table.add(grid.headings());
    grid.rows().forEach(table::add);
    List<String> lines = heading(digits);
    lines.add("");
    lines.addAll(table.lines());
    return lines;
  }

  @Override
  public Grid typeset(Digits digits) {
    List<List<String>> rows = new ArrayList<>();
    for (Run run : runs) {
      History history = run.history();
      String name = Text.shorten(history.schedule().name(), 40);
      double guarantee = run.guarantee().value();
      rows.add(
          List.of(
              name,
              Integer.toString(history.schedule().n()),
              Decimals.nearest(history.ratio(metric(), initial()), digits.or(DIGITS)),
              Double.isFinite(guarantee) ? Decimals.up(guarantee, digits.or(DIGITS)) : "-",
              run.guarantee().description(),
              outcome(history)));
    }
    return new Grid(
        "Simulated runs.",
        List.of("schedule", "n", "ratio", "guarantee", "guarantee from", "outcome"),
        rows,
        heading(digits));
  }

  private List<String> heading(Digits digits) {
    Table heading = new Table();
    heading.add("problem", subject == null ? problem : problem + ": " + subject.objective());
    if (subject != null) {
      describe(subject, heading, digits);
    }
    // The data has its own L and R, which the lines above give.
    String described = SettingText.describe(setting);
    heading.add("setting", subject == null ? described : described.replaceFirst(", L = .*", ""));
    heading.add(
        "ratio",
        SettingText.definition(setting, runs.get(0).history().iterate())
                .replace("<= rate", "= ratio")
            + ", in this run");
    SettingText.unusedMu(setting, runs.stream().map(run -> run.history().schedule()).toList())
        .ifPresent(remark -> heading.add("note", remark));
    return heading.lines();
  }

  private static void describe(Subject subject, Table heading, Digits digits) {
    Accuracy accuracy = subject.accuracy();
    heading.add("data", subject.data());
    heading.add(
        "L",
        Decimals.up(subject.instance().smoothness(), digits.or(DIGITS))
            + ", an upper bound; the least valid L is at least "
            + Decimals.down(accuracy.leastSmoothness(), digits.or(DIGITS)));
    heading.add(
        "F*",
        Decimals.nearest(accuracy.optimum(), 16)
            + (", within " + Decimals.up(accuracy.gap(), 2))
            + (accuracy.gapIsBound() ? " (duality gap)" : " (estimated)"));
    heading.add(
        "R",
        Decimals.nearest(subject.instance().radius(), digits.or(DIGITS))
            + (" = |x0 - x*|, with x* within "
                + Decimals.up(accuracy.distance(), 2)
                + " (estimated)"));
  }

  private String outcome(History run) {
    if (run.diverged()) {
      return "diverged: the numbers overflowed in step " + (run.completed() + 1);
    }
    if (run.movedAway()) {
      return "moved away: it ends farther from x* than it began";
    }
    return belowAccuracy(run)
        ? "finished below the accuracy of " + (metric() == Quantity.GAP ? "F*" : "x*")
        : "finished";
  }

  private boolean belowAccuracy(History run) {
    return subject != null
        && !run.diverged()
        && run.values(metric())[run.completed()] < subject.accuracy().floor(metric());
  }

  @Override
  public Object document() {
    List<Fields> documents = new ArrayList<>();
    for (Run run : runs) {
      History history = run.history();
      Fields fields = summary(run).put("history", finite(history.ratios(metric(), initial())));
      for (Quantity quantity : Quantity.values()) {
        fields.put(Text.label(quantity), finite(history.values(quantity)));
      }
      documents.add(fields);
    }
    return documents;
  }

  @Override
  public List<Fields> rows() {
    return runs.stream()
        .map(run -> summary(run).put("history", run.history().ratios(metric(), initial())))
        .toList();
  }

  private Fields summary(Run judged) {
    History run = judged.history();
    Fields fields =
        new Fields()
            .put("schedule", run.schedule().name())
            .put("n", run.schedule().n())
            .put("ratio", run.ratio(metric(), initial()))
            .put(
                "status", run.diverged() ? "diverged" : run.movedAway() ? "moved_away" : "finished")
            .put("problem", problem)
            .put("method", setting.method())
            .put("metric", setting.metric())
            .put("initial", setting.initial())
            .put("mu", setting.strongConvexity())
            .put("guarantee", judged.guarantee().value())
            .put("guarantee_source", judged.guarantee().source());
    if (run.iterate() != Iterate.LAST) {
      fields.put("iterate", run.iterate());
    }
    if (setting.countsStart()) {
      fields.put("with_start", true);
    }
    if (subject != null) {
      Accuracy accuracy = subject.accuracy();
      fields
          .put("objective", subject.objective())
          .put("data", subject.data())
          .put("L", subject.instance().smoothness())
          .put("R", subject.instance().radius())
          .put("optimum", accuracy.optimum())
          .put("optimum_accuracy", accuracy.gap())
          .put("optimum_accuracy_source", accuracy.gapIsBound() ? "duality_gap" : "estimate")
          .put("minimiser_accuracy", accuracy.distance())
          .put("below_accuracy", belowAccuracy(run));
    }
    return fields;
  }

  private static List<@Nullable Double> finite(double[] values) {
    List<@Nullable Double> numbers = new ArrayList<>(values.length);
    for (double value : values) {
      numbers.add(Double.isFinite(value) ? value : null);
    }
    return numbers;
  }

  private Quantity metric() {
    return Quantities.of(setting.metric());
  }

  private Quantity initial() {
    return Quantities.of(setting.initial());
  }
}
