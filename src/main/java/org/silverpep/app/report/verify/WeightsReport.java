package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;

/**
 * A report with a list of multipliers.
 *
 * @param model the report to add to
 * @param weights the multipliers, by the names of their rows
 */
public record WeightsReport(Report model, Map<String, Double> weights) implements Report {
  private static final List<String> HEADINGS = List.of("inequality", "weight");

  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(model.lines(digits));
    lines.addAll(table(weights, digits));
    return lines;
  }

  /** Returns the weights as aligned lines, after an empty one. */
  static List<String> table(Map<String, Double> weights, Digits digits) {
    Table table = new Table();
    table.add("");
    table.add(HEADINGS);
    cells(weights, digits).forEach(table::add);
    return table.lines();
  }

  static Grid listing(
      String caption, Map<String, Double> weights, List<String> notes, Digits digits) {
    return new Grid(caption, HEADINGS, cells(weights, digits), notes);
  }

  private static List<List<String>> cells(Map<String, Double> weights, Digits digits) {
    return weights.entrySet().stream()
        .map(
            row ->
                List.of(
                    row.getKey(), Decimals.nearest(row.getValue(), digits.or(BracketText.DIGITS))))
        .toList();
  }

  @Override
  public Grid grid(Digits digits) {
    Grid summary = model.grid(digits);
    StringJoiner caption = new StringJoiner(", ", "Multipliers: ", ".");
    for (int k = 0; k < summary.headings().size(); k++) {
      caption.add(summary.headings().get(k) + " " + summary.rows().get(0).get(k));
    }
    return listing(caption.toString(), weights, summary.notes(), digits);
  }

  @Override
  public Object document() {
    Fields named = new Fields();
    weights.forEach(named::put);
    return ((Fields) model.document()).put("multipliers", named);
  }

  @Override
  public List<Fields> rows() {
    StringJoiner named = new StringJoiner(" ");
    weights.forEach((row, weight) -> named.add(row + "=" + weight));
    return List.of(model.rows().get(0).put("multipliers", named.toString()));
  }
}
