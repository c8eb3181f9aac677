package org.silverpep.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.simulation.History;
import org.silverpep.simulation.Quantity;

/** Runs of schedules on a problem, with their errors in the units of a rate. */
public record SimulationReport(String problem, Setting setting, List<History> runs)
    implements Report {
  private static final int DIGITS = 10;

  @Override
  public List<String> lines() {
    Table heading = new Table();
    heading.add("problem", problem);
    heading.add("setting", SettingText.describe(setting));
    heading.add(
        "ratio", SettingText.definition(setting).replace("<= rate", "= ratio") + ", in this run");
    Table table = new Table();
    table.add("schedule", "n", "ratio", "outcome");
    for (History run : runs) {
      table.add(
          Text.shorten(run.schedule().name(), 40),
          Integer.toString(run.schedule().n()),
          Decimals.nearest(run.ratio(metric(), initial()), DIGITS),
          outcome(run));
    }
    List<String> lines = heading.lines();
    lines.add("");
    lines.addAll(table.lines());
    return lines;
  }

  private static String outcome(History run) {
    if (run.diverged()) {
      return "diverged: the numbers overflowed in step " + (run.completed() + 1);
    }
    return run.movedAway() ? "moved away: it ends farther from x* than it began" : "finished";
  }

  @Override
  public Object document() {
    List<Fields> documents = new ArrayList<>();
    for (History run : runs) {
      Fields fields = summary(run).put("history", finite(run.ratios(metric(), initial())));
      for (Quantity quantity : Quantity.values()) {
        fields.put(Text.label(quantity), finite(run.values(quantity)));
      }
      documents.add(fields);
    }
    return documents;
  }

  @Override
  public List<Fields> rows() {
    return runs.stream()
        .map(run -> summary(run).put("history", run.ratios(metric(), initial())))
        .toList();
  }

  private Fields summary(History run) {
    return new Fields()
        .put("schedule", run.schedule().name())
        .put("n", run.schedule().n())
        .put("ratio", run.ratio(metric(), initial()))
        .put("status", run.diverged() ? "diverged" : run.movedAway() ? "moved_away" : "finished")
        .put("problem", problem)
        .put("method", setting.method())
        .put("metric", setting.metric())
        .put("initial", setting.initial())
        .put("mu", setting.strongConvexity());
  }

  private static List<@Nullable Double> finite(double[] values) {
    List<@Nullable Double> numbers = new ArrayList<>(values.length);
    for (double value : values) {
      numbers.add(Double.isFinite(value) ? value : null);
    }
    return numbers;
  }

  private Quantity metric() {
    return Quantity.valueOf(setting.metric().name());
  }

  private Quantity initial() {
    return Quantity.valueOf(setting.initial().name());
  }
}
