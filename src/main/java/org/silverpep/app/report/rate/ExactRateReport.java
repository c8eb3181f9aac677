package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.TightRate;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Noted;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;

/**
 * A rate's report, with its exact value or the reason why there is none.
 *
 * @param exact the proof, or null if none was found
 * @param note why none was, or which steps it is about
 * @param showsWeights whether to list the proof's inequalities and their weights
 */
public record ExactRateReport(
    Report rate, @Nullable TightRate exact, @Nullable String note, boolean showsWeights)
    implements Report {
  @Override
  public List<String> lines(Digits digits) {
    List<String> lines = new ArrayList<>(rate.lines(digits));
    lines.add("");
    lines.addAll(sentences());
    if (exact != null && showsWeights) {
      lines.add("");
      lines.add("|x0 - x*|^2/2 - (F(xn) - F*)/(2 rate) is a sum of squares plus these terms.");
      lines.add("docs/internals/exact-proofs.md defines them.");
      lines.add("");
      Table table = new Table();
      table.add("inequality", "weight");
      exact.multipliers().forEach((name, weight) -> table.add(name, weight));
      lines.addAll(table.lines());
    }
    return lines;
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (exact != null) {
      sentences.add("verified in exact arithmetic: the rate is exactly " + exact.exact());
    }
    sentences.addAll(notes());
    return sentences;
  }

  private List<String> notes() {
    return note == null ? List.of() : List.of(note);
  }

  @Override
  public Object document() {
    Fields document = (Fields) new Noted(rate, notes()).document();
    document.put("rate_exact", exact == null ? null : exact.exact());
    if (exact != null && showsWeights) {
      Fields weights = new Fields();
      exact.multipliers().forEach(weights::put);
      document.put("multipliers_exact", weights);
    }
    return document;
  }

  @Override
  public List<Fields> rows() {
    Fields row = rate.rows().get(0).put("rate_exact", exact == null ? null : exact.exact());
    if (exact != null && showsWeights) {
      row.put(
          "multipliers_exact",
          exact.multipliers().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining("; ")));
    }
    return List.of(row);
  }

  @Override
  public Grid grid(Digits digits) {
    Grid grid = rate.grid(digits);
    List<String> notes = new ArrayList<>(grid.notes());
    notes.addAll(sentences());
    return new Grid(grid.caption(), grid.headings(), grid.rows(), notes, grid.keys());
  }
}
