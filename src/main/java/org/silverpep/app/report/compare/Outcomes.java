package org.silverpep.app.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
}
