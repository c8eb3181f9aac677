package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Searches for the period with the lowest factor per step. It first minimises the factor that real
 * functions attain. That is a lower bound everywhere, so where a proof meets it at its optimum, the
 * search is done. Otherwise it goes on with the proved factor.
 */
public final class PeriodSearch {
  private static final int MOST_FREE_STEPS = 16;
  private static final double SHORTEST = 0.25;

  /** A descent learns from periods that are worse than its start by up to this share. */
  private static final double MARGIN = 0.02;

  private final Search search;
  private final Function<Map<String, Double>, Schedule> family;
  private final List<Box.Range> ranges;

  /** Prepares the search of a family. */
  public PeriodSearch(
      SearchOptions plan, Function<Map<String, Double>, Schedule> family, List<Box.Range> ranges) {
    if (!(plan.setting.relativeMu() > 0)) {
      throw new IllegalArgumentException(
          "only for mu > 0 has a repeated method a factor below 1; give --mu or --kappa");
    }
    if (plan.hasCases() || plan.iterate != Iterate.LAST) {
      throw new IllegalArgumentException(
          "the factor of a repeated method is for all n, and an exact L; leave out --anytime, --misjudged and --iterate");
    }
    if (plan.space != SearchOptions.Space.STEPS) {
      throw new IllegalArgumentException(
          "a repeated method has constant momentum; in place of --memory, search the family momentum:a,b,c");
    }
    search = new Search(plan);
    this.family = family;
    this.ranges = ranges;
  }

  /** Searches among all periods of n steps. The parameters are the steps' logarithms, from 1 up. */
  public static FamilySearch.Found ofFreeSteps(SearchOptions plan) {
    if (plan.n > MOST_FREE_STEPS) {
      throw new IllegalArgumentException(
          "a period of free steps has at most "
              + MOST_FREE_STEPS
              + ", not "
              + plan.n
              + "; search a family");
    }
    double mu = plan.setting.relativeMu();
    double low = 1;
    double high = mu > 0 ? low + Math.log(2 / mu / SHORTEST) : low;
    List<Box.Range> ranges =
        IntStream.range(0, plan.n).mapToObj(t -> new Box.Range("t" + t, low, high)).toList();
    PeriodSearch periods =
        new PeriodSearch(
            plan,
            values ->
                Schedules.of(
                        values.values().stream()
                            .mapToDouble(u -> SHORTEST * Math.exp(u - low))
                            .toArray())
                    .named("optimized"),
            ranges);
    List<Schedule> first =
        !plan.from.isEmpty()
            ? plan.from
            : plan.randomOnly
                ? List.of()
                : Stream.of("constant:2/(1+mu)", "silver-sc", "obs-s", "best-known")
                    .flatMap(name -> StartingSchedules.named(name, plan.n, mu).stream())
                    .toList();
    List<Map<String, Double>> starts = new ArrayList<>();
    for (Schedule start : first) {
      Map<String, Double> values = new LinkedHashMap<>();
      for (int t = 0; t < plan.n; t++) {
        values.put(
            "t" + t, Math.max(low, Math.min(high, low + Math.log(start.step(t) / SHORTEST))));
      }
      starts.add(values);
    }
    return periods.run(starts, plan.from.isEmpty(), false);
  }

  /** Searches the family. */
  public FamilySearch.Found run() {
    SearchOptions plan = FamilySearch.nearStart(search, family, ranges).plan;
    return run(
        plan.start.isEmpty() ? List.of() : List.of(plan.start), !plan.startOnly, !plan.startOnly);
  }

  private Box box(double ceiling) {
    return new Box(
        values -> new PeriodCandidate(family.apply(values), search.plan.setting, ceiling), ranges);
  }

  /**
   * The flags say whether the attained factor, and the proved one, are sampled in the whole box.
   */
  private FamilySearch.Found run(
      List<Map<String, Double>> starts, boolean sampleAttained, boolean sampleProved) {
    List<Search> screens = new ArrayList<>(starts.stream().map(search.quiet()::from).toList());
    if (sampleAttained) {
      screens.add(search.quiet());
    }
    List<Map<String, Double>> optima =
        search.map(screens, screen -> new FamilySearch(screen, box(0)).run().parameters());
    Comparator<Map<String, Double>> order =
        Comparator.comparingDouble(values -> member(values, 0).attained());
    // The starts come first, so that a search which is stopped early has a sound result.
    List<Map<String, Double>> places =
        Stream.concat(starts.stream().sorted(order), optima.stream().sorted(order))
            .distinct()
            .toList();
    Map<String, Double> values = places.get(0);
    PeriodCandidate.Rated best = null;
    double ceiling = Double.POSITIVE_INFINITY;
    for (int k = 0; k < places.size() && !search.context.stop(); k++) {
      PeriodCandidate candidate =
          member(places.get(k), sampleProved ? Math.min(1, ceiling) : ceiling);
      PeriodCandidate.Rated rated =
          candidate.rate(search.options(candidate.size()).withTolerance(PeriodCandidate.TOLERANCE));
      if (rated.solved() != null && rated.upper() < ceiling) {
        best = rated;
        ceiling = rated.upper();
        values = places.get(k);
      }
    }
    boolean done = best != null && best.isTight() && optima.contains(values);
    if (!done && !search.context.stop()) {
      Box box = box(ceiling * (1 + MARGIN));
      return new FamilySearch(search.from(values, !sampleProved), box).run(values, best);
    }
    return new FamilySearch.Found(values, search.finish(member(values, ceiling), best));
  }

  private PeriodCandidate member(Map<String, Double> values, double ceiling) {
    return new PeriodCandidate(family.apply(values), search.plan.setting, ceiling);
  }
}
