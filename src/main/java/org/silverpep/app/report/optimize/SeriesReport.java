package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;

/** What the searches for several lengths found, in the order of the lengths. */
public record SeriesReport(List<Finding> results) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Finding first = results.get(0);
    Set<String> names = first.parameters().values().keySet();
    boolean steps = names.isEmpty() && first.method().memory().isEmpty();
    List<String> header = new ArrayList<>(List.of("n"));
    header.addAll(first.figures().keySet());
    header.add("status");
    header.addAll(steps ? List.of("steps") : names);
    Table table = new Table();
    table.add(header);
    for (Finding result : results) {
      List<String> cells = new ArrayList<>(List.of(Integer.toString(result.method().n())));
      result
          .figures()
          .values()
          .forEach(value -> cells.add(CaseTable.up(value, digits.or(BracketText.DIGITS))));
      cells.add(Text.label(result.status()));
      if (steps) {
        cells.add(
            Arrays.stream(result.method().steps())
                .mapToObj(digits::nearest)
                .collect(Collectors.joining(",")));
      }
      result.parameters().values().values().forEach(value -> cells.add(digits.nearest(value)));
      table.add(cells);
    }
    List<String> lines = new ArrayList<>(List.of(SettingText.describe(first.setting()), ""));
    lines.addAll(table.lines());
    lines.add("");
    lines.add(
        "Each search that ran to its end found a local optimum, numerically; a better one may exist.");
    if (names.isEmpty() && !steps) {
      lines.add("For the coefficients, give -o FILE.json or --format json.");
    }
    return lines;
  }

  @Override
  public Object document() {
    return results.stream().map(Finding::document).toList();
  }

  @Override
  public List<Fields> rows() {
    return results.stream().flatMap(result -> result.rows().stream()).toList();
  }
}
