package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;

/** The worst case after each of the steps 1 to n. */
public record PrefixReport(List<WorstCase> prefixes) implements Report {
  private static final int DIGITS = 10;

  private WorstCase whole() {
    return prefixes.get(prefixes.size() - 1);
  }

  @Override
  public List<String> lines(Digits digits) {
    WorstCase whole = whole();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Worst-case rates of "
            + Text.shorten(whole.schedule().name(), 40)
            + ", stopped after n steps, computed numerically: "
            + SettingText.definition(whole.setting(), whole.iterate()));
    lines.add(SettingText.describe(whole.setting()));
    lines.add("");
    Grid grid = grid(digits);
    Table table = new Table();
    table.add(grid.headings());
    grid.rows().forEach(table::add);
    lines.addAll(table.lines());
    if (!grid.notes().isEmpty()) {
      lines.add("");
      grid.notes().forEach(note -> lines.add("note: " + note));
    }
    return lines;
  }

  @Override
  public Grid grid(Digits digits) {
    List<List<String>> rows = new ArrayList<>();
    Map<String, List<Outcome>> notes = new LinkedHashMap<>();
    for (WorstCase worst : prefixes) {
      int n = worst.schedule().n();
      rows.add(
          List.of(
              Integer.toString(n),
              Decimals.nearest(worst.schedule().step(n - 1), digits.or(7)),
              Decimals.down(worst.lower(), digits.or(DIGITS)),
              worst.status() == Status.UNBOUNDED
                  ? "inf"
                  : Decimals.upIfFound(worst.upper(), digits.or(DIGITS)),
              Text.label(worst.status())));
      Outcome outcome = new Outcome.Solved(worst);
      outcome
          .notes()
          .forEach(note -> notes.computeIfAbsent(note, key -> new ArrayList<>()).add(outcome));
    }
    List<String> remarks = new ArrayList<>();
    notes.forEach(
        (note, at) ->
            remarks.add(
                at.size() == prefixes.size() ? note : "at " + Outcome.lengths(at) + ": " + note));
    return new Grid(
        SettingText.caption(whole().setting(), whole().iterate()),
        List.of("n", "last step", "lower", "rate", "status"),
        rows,
        remarks);
  }

  @Override
  public Object document() {
    return prefixes.stream().map(worst -> new RateReport(worst).document()).toList();
  }

  @Override
  public List<Fields> rows() {
    return prefixes.stream().flatMap(worst -> new RateReport(worst).rows().stream()).toList();
  }

  /** Returns the rate against the number of steps, with the lower ends if a bracket is open. */
  public LineChart chart() {
    WorstCase whole = whole();
    List<Series> curves = new ArrayList<>();
    boolean open =
        prefixes.stream()
            .anyMatch(
                worst ->
                    worst.status() == Status.INACCURATE || worst.status() == Status.TIME_LIMIT);
    String name = whole.schedule().name();
    curves.add(curve(open ? "upper bound, " + name : name, Series.Style.SOLID, WorstCase::upper));
    if (open) {
      curves.add(curve("lower bound", Series.Style.DASHED, WorstCase::lower));
    }
    return new LineChart(
        SettingText.title(whole.setting()),
        Axis.linear("stopped after t of " + whole.schedule().n() + " steps").counting(),
        Axis.log("worst-case " + SettingText.ratio(whole.setting(), whole.iterate(), "t")),
        curves);
  }

  private Series curve(String name, Series.Style style, ToDoubleFunction<WorstCase> end) {
    return new Series(
        name,
        0,
        style,
        prefixes.stream()
            .map(worst -> new Series.Point(worst.schedule().n(), end.applyAsDouble(worst)))
            .toList());
  }
}
