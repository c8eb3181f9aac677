package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.app.report.rate.RateFields;
import org.silverpep.schedule.Iterate;

/**
 * Schedules side by side.
 *
 * @param setting what all the rates share
 * @param iterate where they are measured
 * @param series for each schedule, its outcomes: at least one, in order of length
 */
public record ComparisonReport(Setting setting, Iterate iterate, List<List<Outcome>> series)
    implements Report {

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Worst-case rates, computed numerically: " + SettingText.definition(setting, iterate));
    lines.add(SettingText.describe(setting) + factors());
    lines.add("");
    ComparisonTable table = new ComparisonTable(series, digits);
    lines.addAll(table.lines());
    addSection(lines, "Closed forms", table.closedForms().notes());
    addSection(lines, "Notes", table.rates().notes());
    addSection(lines, Fit.heading(setting), Fit.sentences(setting, series));
    addSection(lines, "Verdict", Verdict.sentences(setting, series));
    return lines;
  }

  /** Returns a clause on the factors of the steps; it is empty unless L is misjudged. */
  String factors() {
    return series.stream()
        .flatMap(List::stream)
        .flatMap(outcome -> outcome.misjudgement().stream())
        .findFirst()
        .map(range -> ", " + SettingText.factors(range))
        .orElse("");
  }

  private static void addSection(List<String> lines, String title, List<String> items) {
    if (!items.isEmpty()) {
      lines.add("");
      lines.add(title);
      items.forEach(item -> lines.add("  " + item));
    }
  }

  @Override
  public Grid grid(Digits digits) {
    Grid rates = new ComparisonTable(series, digits).rates();
    List<String> notes = new ArrayList<>(Verdict.sentences(setting, series));
    notes.addAll(rates.notes());
    return new Grid(SettingText.caption(setting, iterate), rates.headings(), rates.rows(), notes);
  }

  @Override
  public Object document() {
    return series.stream()
        .flatMap(List::stream)
        .map(o -> RateFields.document(o, setting, iterate))
        .toList();
  }

  @Override
  public List<Fields> rows() {
    return RateFields.rows(series.stream().flatMap(List::stream).toList(), setting, iterate);
  }
}
