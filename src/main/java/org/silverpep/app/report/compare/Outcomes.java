package org.silverpep.app.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
    longest(outcomes).ifPresent(last -> forms.values().removeIf(form -> isByChance(form, last)));
    return forms;
  }

  /**
   * Short schedules of different families coincide, as silver and tv do for one step. Another
   * family's form is shown only if it still holds at the longest length.
   */
  private static boolean isByChance(Map<Integer, ClosedForm> form, Outcome.Solved longest) {
    String family = form.values().iterator().next().name().replaceFirst("[ ,].*", "");
    String name = longest.name().toLowerCase(Locale.ROOT);
    boolean oneNamedStep = longest.n() == 1 && name.matches("[a-z][a-z-]*+");
    return !name.contains(family.toLowerCase(Locale.ROOT))
        && (oneNamedStep || !form.containsKey(longest.n()));
  }
}
