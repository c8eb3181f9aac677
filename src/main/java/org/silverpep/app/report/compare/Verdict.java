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
import org.silverpep.app.report.rate.Outcome;

/** Says in words what a comparison shows, and no more than its brackets support. */
final class Verdict {
  /** Brackets are computed in floating point, so a gap this small does not separate them. */
  private static final double ROUNDING = 1e-9;

  private Verdict() {}

  static List<String> sentences(Setting setting, List<List<Outcome>> series) {
    Map<Boolean, List<List<Outcome>>> baseline =
        series.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> each.stream().anyMatch(Outcome.Baseline.class::isInstance)));
    List<List<Outcome>> schedules = baseline.getOrDefault(false, List.of());
    List<String> sentences = winners(schedules);
    if (schedules.size() < series.size()) {
      // A method with momentum stands outside the ranking, and may be lower than its winner.
      sentences.replaceAll(
          sentence -> "Among the schedules, " + sentence.replaceFirst("^No winner", "no winner"));
    }
    baseline.getOrDefault(true, List.of()).stream()
        .limit(1)
        .forEach(fista -> sentences.addAll(momentum(fista, schedules)));
    Standstill.of(setting).ifPresent(still -> sentences.addAll(losers(still, series)));
    return sentences;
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
      List<Outcome.Bracketed> rates = new ArrayList<>(Outcomes.bracketed(entrants));
      if (rates.size() < 2) {
        continue;
      }
      rates.sort(Comparator.comparingDouble(Outcome.Bracketed::upper));
      Finding finding = finding(rates, rates.size() < entrants.size());
      lengths.computeIfAbsent(finding, key -> new ArrayList<>()).add(rates.get(0));
      margins.put(finding, margin(rates));
    }
    List<String> sentences = new ArrayList<>();
    lengths.forEach(
        (finding, at) ->
            sentences.add(
                finding.before() + Outcomes.lengths(at) + finding.after() + margins.get(finding)));
    return sentences;
  }

  private record Finding(String before, String after) {}

  private static Finding finding(List<Outcome.Bracketed> rates, boolean someMissing) {
    Outcome.Bracketed best = rates.get(0);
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
  private static String margin(List<Outcome.Bracketed> rates) {
    Outcome.Bracketed best = rates.get(0);
    Outcome.Bracketed next =
        Collections.min(
            rates.subList(1, rates.size()), Comparator.comparingDouble(Outcome.Bracketed::lower));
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

  /** FISTA is no schedule, so it stands outside the ranking and is set against the best of them. */
  private static List<String> momentum(List<Outcome> fista, List<List<Outcome>> schedules) {
    List<Outcome> ahead = new ArrayList<>();
    List<Outcome> behind = new ArrayList<>();
    for (Outcome.Bracketed rate : Outcomes.bracketed(fista)) {
      List<Outcome.Bracketed> rivals =
          schedules.stream()
              .flatMap(each -> Outcomes.bracketed(each).stream())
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
          "Momentum does better: fista beats every schedule here at "
              + Outcomes.lengths(ahead)
              + ".");
    }
    if (!behind.isEmpty()) {
      sentences.add("The best schedule beats fista at " + Outcomes.lengths(behind) + ".");
    }
    return sentences;
  }

  private static List<String> losers(Standstill still, List<List<Outcome>> series) {
    List<String> sentences = new ArrayList<>();
    for (List<Outcome> outcomes : series) {
      List<Outcome.Bracketed> worse =
          Outcomes.bracketed(outcomes).stream()
              .filter(rate -> below(still.rate(), rate.lower()))
              .toList();
      if (!worse.isEmpty()) {
        double most = worse.stream().mapToDouble(Outcome.Bracketed::lower).max().orElseThrow();
        sentences.add(
            Outcomes.name(worse.get(0))
                + " is worse than not moving at all"
                + (still.needsZeroH() ? " (by the yardstick below)" : "")
                + " at "
                + Outcomes.lengths(worse)
                + ": its rate reaches "
                + Decimals.down(most, most < 1.01 * still.rate() ? 10 : 4)
                + ".");
      }
    }
    if (!sentences.isEmpty()) {
      sentences.add(still.explanation());
    }
    return sentences;
  }

  private static boolean below(double upper, double lower) {
    return upper * (1 + ROUNDING) < lower;
  }
}
