package org.silverpep.report;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.analysis.Setting;

/**
 * Schedules side by side.
 *
 * @param setting what all the rates share
 * @param series for each schedule, its outcomes: at least one, and one at most for each length
 */
public record ComparisonReport(Setting setting, List<List<Outcome>> series) implements Report {
  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("Worst-case rates, computed numerically: " + SettingText.definition(setting));
    lines.add(SettingText.describe(setting));
    lines.add("");
    lines.addAll(new ComparisonTable(series).lines());
    return lines;
  }

  @Override
  public Object document() {
    return series.stream().flatMap(List::stream).map(o -> RateFields.document(o, setting)).toList();
  }

  @Override
  public List<Fields> rows() {
    return series.stream().flatMap(List::stream).map(o -> RateFields.row(o, setting)).toList();
  }
}
