package org.silverpep.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.silverpep.internal.io.Messages;

/** Steps written out one by one, each a number or an expression. */
final class StepList {
  private final List<Expression> steps = new ArrayList<>();

  /** Each name that needs a value, and the first line that uses it. */
  private final Map<String, Integer> variables = new HashMap<>();

  /** Parses the entries; for a file, an error names the line. */
  StepList(List<Entry> entries, boolean fromFile) {
    Schedule.requireLength(entries.size());
    Map<String, Expression> parsed = new HashMap<>();
    for (Entry entry : entries) {
      try {
        if (entry.text().isEmpty() || (fromFile && entry.text().equalsIgnoreCase("n/a"))) {
          throw new IllegalArgumentException(
              "step " + (steps.size() + 1) + " is empty; fill it in or remove it");
        }
        Expression step = parsed.computeIfAbsent(entry.text(), Expression::parse);
        if (step.variables().isEmpty()) {
          step = new Expression.Literal(step.evaluate(Map.of()));
          Schedule.requireStep(steps.size(), step.evaluate(Map.of()));
        }
        step.variables().forEach(name -> variables.putIfAbsent(name, entry.line()));
        steps.add(step);
      } catch (IllegalArgumentException e) {
        throw fromFile ? Messages.at("line " + entry.line(), e) : e;
      }
    }
  }

  int size() {
    return steps.size();
  }

  Set<String> variables() {
    return variables.keySet();
  }

  int lineOf(String variable) {
    return variables.getOrDefault(variable, 1);
  }

  double[] evaluate(Map<String, Double> values) {
    return steps.stream().mapToDouble(step -> step.evaluate(values)).toArray();
  }
}
