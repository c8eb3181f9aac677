package org.silverpep.app.report.contraction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.contraction.SolvedPeriod;

/** Periods side by side. */
public record ContractionTable(List<PeriodOutcome> outcomes) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Grid grid = grid(digits);
    Table table = new Table();
    table.add(grid.headings());
    grid.rows().forEach(table::add);
    List<String> lines = new ArrayList<>(caption());
    lines.add("");
    lines.addAll(table.lines());
    if (!grid.notes().isEmpty()) {
      lines.addAll(List.of("", "Notes"));
      grid.notes().forEach(note -> lines.add("  " + note));
    }
    return lines;
  }

  private List<String> caption() {
    Optional<NamedPeriod> method =
        outcomes.stream()
            .map(PeriodOutcome::period)
            .filter(period -> period.setting() != null)
            .findFirst();
    String metric = method.map(NamedPeriod::metric).orElse("the metric");
    List<String> lines =
        new ArrayList<>(List.of("Periods repeated for ever, computed numerically."));
    if (any(PeriodOutcome::hasFactor)) {
      lines.add("After k periods, " + metric + " <= constant * factor^k for every k >= 1.");
    }
    if (any(PeriodOutcome::hasTotal)) {
      lines.add("The sum of " + metric + " over the ends of all periods is at most the total.");
    }
    method
        .map(NamedPeriod::setting)
        .ifPresent(setting -> lines.add("For " + SettingText.describe(setting) + "."));
    return lines;
  }

  private boolean any(Predicate<PeriodOutcome> test) {
    return outcomes.stream().anyMatch(test);
  }

  @Override
  public Grid grid(Digits digits) {
    int shown = digits.or(ContractionReport.DIGITS);
    Map<String, Function<PeriodOutcome, String>> columns = new LinkedHashMap<>();
    columns.put("period", each -> Text.shorten(each.period().name(), 24));
    columns.put("n", each -> Integer.toString(each.period().question().steps()));
    if (any(each -> each.hasFactor() || !each.period().question().sublinear())) {
      columns.put("factor", each -> up(each.solved().factor(), shown));
      columns.put("constant", each -> up(each.solved().constant(), shown));
      columns.put("per step", each -> up(each.solved().perStep(), shown));
      columns.put(
          "attained", each -> Decimals.down(each.solved().attained().orElse(Double.NaN), shown));
    }
    if (any(each -> each.hasTotal() || each.period().question().sublinear())) {
      columns.put("total", each -> up(each.solved().total(), shown));
    }
    Double accuracy = outcomes.get(0).accuracy();
    if (accuracy != null) {
      columns.put("steps to " + Decimals.nearest(accuracy, shown), ContractionReport::steps);
    }
    columns.put("verdict", each -> SolvedPeriod.verdict(each.solved()));
    List<String> notes = new ArrayList<>();
    for (PeriodOutcome each : outcomes) {
      if (!each.isFinished()) {
        notes.add(
            each.period().label()
                + ": the status is "
                + Text.label(each.solved().status())
                + ", so a better bound may exist");
      }
      each.notes().forEach(note -> notes.add(each.period().label() + ": " + note));
    }
    return new Grid(
        String.join(" ", caption()),
        List.copyOf(columns.keySet()),
        outcomes.stream()
            .map(each -> columns.values().stream().map(cell -> cell.apply(each)).toList())
            .toList(),
        notes);
  }

  private static String up(double bound, int digits) {
    return Double.isFinite(bound) ? Decimals.up(bound, digits) : "-";
  }

  @Override
  public Object document() {
    return outcomes.stream().map(PeriodOutcome::document).toList();
  }

  @Override
  public List<Fields> rows() {
    return outcomes.stream().map(PeriodOutcome::row).toList();
  }
}
