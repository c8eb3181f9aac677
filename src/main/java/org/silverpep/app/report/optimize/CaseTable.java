package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.search.Optimizer;

/**
 * The rates whose largest a search has minimised; none for an ordinary search.
 *
 * @param anytime whether each is divided by the best built-in schedule's
 * @param misjudged whether they are for several factors on the steps
 */
public record CaseTable(List<Optimizer.Case> cases, boolean anytime, boolean misjudged) {
  /**
   * Returns the largest ratio. It is NaN if the search was stopped before it had its references.
   */
  double objective() {
    return cases.stream().mapToDouble(Optimizer.Case::ratio).max().orElse(Double.NaN);
  }

  List<String> lines(Digits digits) {
    if (cases.isEmpty()) {
      return List.of();
    }
    int shown = digits.or(BracketText.DIGITS);
    Table table = new Table();
    table.add(cells("t", "c", "rate", "best built-in", "ratio", "status"));
    for (Optimizer.Case each : cases) {
      table.add(
          cells(
              Integer.toString(each.worstCase().schedule().n()),
              Decimals.nearest(each.factor(), shown),
              up(each.worstCase().rate(), shown),
              up(each.reference(), shown),
              up(each.ratio(), shown),
              Text.label(each.worstCase().status())));
    }
    List<String> lines = table.lines();
    lines.add("");
    if (anytime) {
      lines.add("The largest ratio is " + up(objective(), shown) + ".");
    }
    return lines;
  }

  static String up(double value, int digits) {
    return Double.isFinite(value) ? Decimals.up(value, digits) : "unknown";
  }

  private List<String> cells(
      String stop, String factor, String rate, String reference, String ratio, String status) {
    List<String> cells =
        new ArrayList<>(
            anytime ? List.of(stop, rate, reference, ratio, status) : List.of(rate, status));
    if (misjudged) {
      cells.add(anytime ? 1 : 0, factor);
    }
    return cells;
  }

  Fields addToRow(Fields fields) {
    return cases.isEmpty() ? fields : fields.put("objective", objective());
  }

  Fields addToDocument(Fields fields) {
    return cases.isEmpty()
        ? fields
        : addToRow(fields).put("cases", cases.stream().map(this::fields).toList());
  }

  private Fields fields(Optimizer.Case each) {
    Fields fields =
        new Fields()
            .put("stop", each.worstCase().schedule().n())
            .put("factor", each.factor())
            .put("lower", each.worstCase().lower())
            .put("upper", each.worstCase().upper())
            .put("status", each.worstCase().status());
    return anytime ? fields.put("reference", each.reference()).put("ratio", each.ratio()) : fields;
  }
}
