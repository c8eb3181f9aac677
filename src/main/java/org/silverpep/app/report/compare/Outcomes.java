package org.silverpep.app.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;

/** Questions about the outcomes of one schedule, which come in order of length. */
final class Outcomes {
  private static final int NAME_WIDTH = 32;

  private Outcomes() {}

  static String name(Outcome outcome) {
    return Text.shorten(outcome.name(), NAME_WIDTH);
  }

  static List<Outcome.Solved> solved(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(Outcome.Solved.class::isInstance)
        .map(Outcome.Solved.class::cast)
        .toList();
  }

  /** Returns the last outcome that has a rate. */
  static Optional<Outcome.Solved> longest(List<Outcome> outcomes) {
    return solved(outcomes).stream().reduce((shorter, longer) -> longer);
  }

  /** Returns, by a description that includes its standing, each closed form at each length. */
  static Map<String, Map<Integer, ClosedForm>> closedForms(List<Outcome> outcomes) {
    Map<String, Map<Integer, ClosedForm>> forms = new LinkedHashMap<>();
    for (Outcome.Solved outcome : solved(outcomes)) {
      for (ClosedForm form : outcome.worst().closedForms()) {
        String description = form.name() + " (" + form.standing().label() + "): " + form.formula();
        forms.computeIfAbsent(description, key -> new LinkedHashMap<>()).put(outcome.n(), form);
      }
    }
    return forms;
  }

  /** Returns ascending lengths as {@code -n} takes them, such as "n = 1, 3..6". */
  static String lengths(List<? extends Outcome> outcomes) {
    StringJoiner text = new StringJoiner(", ", "n = ", "");
    int first = 0;
    while (first < outcomes.size()) {
      int n = outcomes.get(first).n();
      int run = 1;
      while (first + run < outcomes.size() && outcomes.get(first + run).n() == n + run) {
        run++;
      }
      text.add(run < 3 ? Integer.toString(n) : n + ".." + (n + run - 1));
      first += run < 3 ? 1 : run;
    }
    return text.toString();
  }
}
