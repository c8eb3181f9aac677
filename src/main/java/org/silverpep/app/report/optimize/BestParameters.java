package org.silverpep.app.report.optimize;

import java.util.List;
import java.util.Map;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Table;

/**
 * The best values of a family's parameters.
 *
 * @param atAnEnd those of them that lie at an end of their range
 */
public record BestParameters(Map<String, Double> values, List<String> atAnEnd) {
  /** Those of a search in which every step was free. */
  public static final BestParameters NONE = new BestParameters(Map.of(), List.of());

  List<String> lines(Digits digits) {
    if (values.isEmpty()) {
      return List.of();
    }
    Table table = new Table();
    table.add("parameter", "best value");
    values.forEach(
        (name, value) ->
            table.add(
                name,
                digits.nearest(value),
                atAnEnd.contains(name) ? "at an end of its range; a wider one may do better" : ""));
    List<String> lines = table.lines();
    lines.add("");
    return lines;
  }

  Fields addToDocument(Fields fields) {
    Fields own = new Fields();
    values.forEach(own::put);
    return values.isEmpty() ? fields : fields.put("parameters", own);
  }

  /** The prefix keeps a parameter named like a result from replacing it. */
  Fields addToRow(Fields fields) {
    values.forEach((name, value) -> fields.put("parameter_" + name, value));
    return fields;
  }
}
