package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /** Searches among all periods of n steps. The parameters are the steps' logarithms. */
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
    double low = Math.log(SHORTEST);
    double high = mu > 0 ? Math.log(2 / mu) : low;
    List<Box.Range> ranges =
        IntStream.range(0, plan.n).mapToObj(t -> new Box.Range("t" + t, low, high)).toList();
    PeriodSearch periods =
        new PeriodSearch(
            plan,
            values ->
                Schedules.of(values.values().stream().mapToDouble(Math::exp).toArray())
                    .named("optimized"),
            ranges);
    List<Schedule> first =
        !plan.from.isEmpty()
            ? plan.from
            : plan.randomOnly ? List.of() : StartingSchedules.builtIn(plan.n, mu);
    List<Map<String, Double>> starts = new ArrayList<>();
    for (Schedule start : first) {
      Map<String, Double> values = new LinkedHashMap<>();
      for (int t = 0; t < plan.n; t++) {
        values.put("t" + t, Math.max(low, Math.min(high, Math.log(start.step(t)))));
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

  private Box box(boolean proved) {
    return new Box(
        values -> new PeriodCandidate(family.apply(values), search.plan.setting, proved), ranges);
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
    List<Map<String, Double>> places = new ArrayList<>();
    screens.forEach(screen -> places.add(new FamilySearch(screen, box(false)).run().parameters()));
    places.addAll(starts);
    Box box = box(true);
    record Tried(int order, PeriodCandidate.Rated rated) {}
    Optional<Tried> best =
        search
            .untilStopped(
                IntStream.range(0, places.size()).boxed().toList(),
                (k, options) ->
                    new Tried(
                        k,
                        (PeriodCandidate.Rated) box.member(box.place(places.get(k))).rate(options)))
            .stream()
            .min(Comparator.comparingDouble(tried -> tried.rated.upper()));
    Map<String, Double> values = places.get(best.map(Tried::order).orElse(0));
    boolean done =
        best.isPresent() && best.get().order < screens.size() && best.get().rated.isTight();
    if (done || search.context.stop()) {
      return new FamilySearch.Found(
          values,
          search.finish(box.member(box.place(values)), best.map(Tried::rated).orElse(null)));
    }
    return new FamilySearch(search.from(values, !sampleProved), box).run();
  }
}
