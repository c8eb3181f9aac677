package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.NumberText;

/** Steps written out one by one, each a number or an expression. */
public final class StepList {
  private final List<Formula> steps = new ArrayList<>();

  /** Each name that needs a value, and the first line that uses it. */
  private final Map<String, Integer> variables = new HashMap<>();

  private final boolean anySign;

  /** Parses the entries; for a file, an error names the line. */
  public StepList(List<Entry> entries, boolean fromFile, boolean anySign) {
    Steps.requireLength(entries.size());
    this.anySign = anySign;
    Map<String, Formula> parsed = new HashMap<>();
    for (Entry entry : entries) {
      String text = Notation.calculable(entry.text());
      try {
        if (fromFile && !NumberText.isPlain(text)) {
          Cells.requirePresent(text);
        }
        if (text.contains("...")) {
          throw Cells.cutShort("by '...'");
        }
        if (text.isEmpty()) {
          throw new IllegalArgumentException(
              "step " + (steps.size() + 1) + " is empty; fill it in or remove it");
        }
        Formula step = parsed.computeIfAbsent(text, Formula::parse);
        if (step.variables().isEmpty()) {
          step = new Formula.Literal(step.evaluate(Map.of()), step.spelling(Map.of()));
          Steps.require(steps.size(), step.evaluate(Map.of()), anySign);
        }
        step.variables().forEach(name -> variables.putIfAbsent(name, entry.line()));
        steps.add(step);
      } catch (IllegalArgumentException e) {
        throw fromFile ? Messages.at("line " + entry.line(), e) : e;
      }
    }
  }

  public int size() {
    return steps.size();
  }

  public Set<String> variables() {
    return variables.keySet();
  }

  public int lineOf(String variable) {
    return variables.getOrDefault(variable, 1);
  }

  /** Returns step t as it was written, with the values put in. */
  public String spelling(int t, Map<String, Double> values) {
    return steps.get(t).spelling(values);
  }

  public double[] evaluate(Map<String, Double> values) {
    double[] result = new double[steps.size()];
    for (int t = 0; t < result.length; t++) {
      result[t] = steps.get(t).evaluate(values);
      Steps.require(t, result[t], anySign);
    }
    return result;
  }
}
