package org.silverpep.app.report.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.internal.rate.StartingPointRate;
import org.silverpep.schedule.Schedule;

/** Says in words what a comparison shows, and no more than its brackets support. */
final class Verdict {
  /** Brackets are computed in floating point, so a gap this small does not separate them. */
  private static final double ROUNDING = 1e-9;

  private Verdict() {}

  static List<String> sentences(Setting setting, List<List<Outcome>> series) {
    if (series.stream()
        .flatMap(each -> Outcomes.solved(each).stream())
        .anyMatch(rate -> rate.worst().isUpperBoundOnly())) {
      return List.of(
          "These are upper bounds only, so they rank the guarantees and not the methods.");
    }
    Map<Boolean, List<List<Outcome>>> baseline =
        series.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> Outcomes.solved(each).stream().anyMatch(Outcome.Solved::momentum)));
    List<List<Outcome>> schedules = baseline.getOrDefault(false, List.of());
    List<String> sentences = winners(schedules);
    if (schedules.size() < series.size()) {
      // A method with momentum stands outside the ranking, and may be lower than its winner.
      sentences.replaceAll(sentence -> among("the schedules", sentence));
    }
    List<List<Outcome>> methods = baseline.getOrDefault(true, List.of());
    winners(methods)
        .forEach(sentence -> sentences.add(among("the methods with momentum", sentence)));
    methods.forEach(method -> sentences.addAll(momentum(method, schedules)));
    List<Schedule> compared =
        methods.stream().map(method -> Outcomes.solved(method).get(0).worst().schedule()).toList();
    SettingText.unusedMu(setting, compared).ifPresent(sentences::add);
    sentences.addAll(losers(setting, series));
    return sentences;
  }

  private static String among(String kind, String sentence) {
    return "Among " + kind + ", " + sentence.replaceFirst("^No winner", "no winner");
  }

  private static List<String> winners(List<List<Outcome>> series) {
    Map<Integer, List<Outcome>> byLength = new TreeMap<>();
    series.stream()
        .flatMap(List::stream)
        .forEach(each -> byLength.computeIfAbsent(each.n(), n -> new ArrayList<>()).add(each));
    // A finding is a sentence with a gap for its lengths, so lengths with one finding share it.
    Map<Finding, List<Outcome>> lengths = new LinkedHashMap<>();
    Map<Finding, String> margins = new HashMap<>();
    for (List<Outcome> entrants : byLength.values()) {
      List<Outcome.Solved> rates = new ArrayList<>(Outcomes.solved(entrants));
      if (rates.size() < 2) {
        continue;
      }
      rates.sort(Comparator.comparingDouble(Outcome.Solved::upper));
      Finding finding = finding(rates, rates.size() < entrants.size());
      lengths.computeIfAbsent(finding, key -> new ArrayList<>()).add(rates.get(0));
      margins.put(finding, margin(rates));
    }
    List<String> sentences = new ArrayList<>();
    lengths.forEach(
        (finding, at) ->
            sentences.add(
                finding.before() + Outcome.lengths(at) + finding.after() + margins.get(finding)));
    return sentences;
  }

  private record Finding(String before, String after) {}

  private static Finding finding(List<Outcome.Solved> rates, boolean someMissing) {
    Outcome.Solved best = rates.get(0);
    if (!Double.isFinite(best.upper())) {
      boolean unbounded = rates.stream().allMatch(rate -> rate.status() == Status.UNBOUNDED);
      return new Finding(
          "No winner at ", unbounded ? ": no finite rate exists." : ": no upper bound was found.");
    }
    List<String> level =
        rates.stream()
            .filter(rate -> !below(best.upper(), rate.lower()))
            .map(Outcomes::name)
            .sorted()
            .toList();
    if (level.size() > 1) {
      String others = String.join(", ", level.subList(0, level.size() - 1));
      String names = others + " and " + level.get(level.size() - 1);
      return new Finding("No winner at ", ": the brackets of " + names + " overlap.");
    }
    return new Finding(
        Outcomes.name(best) + " wins at ", someMissing ? ", among those with a rate." : ".");
  }

  /** Returns the winner's lead, or nothing if there is no winner or the lead has no finite size. */
  private static String margin(List<Outcome.Solved> rates) {
    Outcome.Solved best = rates.get(0);
    Outcome.Solved next =
        Collections.min(
            rates.subList(1, rates.size()), Comparator.comparingDouble(Outcome.Solved::lower));
    double factor = next.lower() / best.upper();
    if (!below(best.upper(), next.lower()) || !Double.isFinite(factor)) {
      return "";
    }
    String lead = Decimals.down(factor, factor < 1.01 ? 10 : 3);
    return " At n = "
        + best.n()
        + " the rate of "
        + Outcomes.name(next)
        + " is at least "
        + lead
        + " times as large.";
  }

  /** Sets a method with momentum against the best of the schedules. */
  private static List<String> momentum(List<Outcome> method, List<List<Outcome>> schedules) {
    String name = Outcomes.name(method.get(0));
    List<Outcome> ahead = new ArrayList<>();
    List<Outcome> behind = new ArrayList<>();
    for (Outcome.Solved rate : Outcomes.solved(method)) {
      List<Outcome.Solved> rivals =
          schedules.stream()
              .flatMap(each -> Outcomes.solved(each).stream())
              .filter(rival -> rival.n() == rate.n())
              .toList();
      if (rivals.stream().anyMatch(rival -> below(rival.upper(), rate.lower()))) {
        behind.add(rate);
      } else if (!rivals.isEmpty()
          && rivals.stream().allMatch(rival -> below(rate.upper(), rival.lower()))) {
        ahead.add(rate);
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!ahead.isEmpty()) {
      sentences.add(
          "Momentum does better: "
              + name
              + " beats every schedule here at "
              + Outcome.lengths(ahead)
              + ".");
    }
    if (!behind.isEmpty()) {
      sentences.add("The best schedule beats " + name + " at " + Outcome.lengths(behind) + ".");
    }
    return sentences;
  }

  private static List<String> losers(Setting setting, List<List<Outcome>> series) {
    double still = StartingPointRate.rate(setting);
    boolean needsZeroH = StartingPointRate.needsZeroH(setting);
    List<String> sentences = new ArrayList<>();
    for (List<Outcome> outcomes : series) {
      List<Outcome.Solved> worse =
          Outcomes.solved(outcomes).stream().filter(rate -> below(still, rate.lower())).toList();
      if (!worse.isEmpty()) {
        double most = worse.stream().mapToDouble(Outcome.Solved::lower).max().orElseThrow();
        sentences.add(
            Outcomes.name(worse.get(0))
                + " is worse than not moving at all"
                + (needsZeroH ? " (by the yardstick below)" : "")
                + " at "
                + Outcome.lengths(worse)
                + ": its rate reaches "
                + Decimals.down(most, most < 1.01 * still ? 10 : 4)
                + ".");
      }
    }
    if (!sentences.isEmpty()) {
      String value = Decimals.nearest(still, 8);
      sentences.add(
          needsZeroH
              ? "The yardstick is "
                  + value
                  + ", the rate of not moving when h = 0; for general h not moving guarantees nothing."
              : "Not moving has the rate " + value + ".");
    }
    return sentences;
  }

  private static boolean below(double upper, double lower) {
    return upper * (1 + ROUNDING) < lower;
  }
}
