package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;

/** Samples a {@link Box}, and descends from the best samples that lie apart. */
public final class FamilySearch {
  private static final double SAMPLE_TOLERANCE = 1e-4;
  private static final double DESCENT_TOLERANCE = 1e-9;

  /** The best member that was found. */
  public record Found(Map<String, Double> parameters, Search.Found best) {}

  private record Leader(Member member, SearchCandidate.Rating rating) {}

  private final Search search;
  private final SearchOptions plan;
  private final Box box;
  private final int count;
  private @Nullable Leader leader;
  private int solves;

  /**
   * Prepares a search. Of its plan, the length, the rounds and the first schedules do not apply.
   */
  public FamilySearch(Search search, Box box) {
    this.search = search;
    this.box = box;
    plan = search.plan;
    count = box.ranges().size();
  }

  /** Searches a family of methods, in the plan's cases. */
  public static Found ofMethods(
      SearchOptions plan, Function<Map<String, Double>, Schedule> family, List<Box.Range> ranges) {
    Optional<Cases> next = Optional.of(Cases.of(plan));
    Search search = nearStart(new Search(plan), family, ranges);
    while (true) {
      Cases cases = next.get();
      Box box = new Box(values -> new MethodCandidate(family.apply(values), cases), ranges);
      Found found = new FamilySearch(search, box).run();
      next =
          cases.widened(
              (MethodCandidate.Rated) found.best.rating(), search.context.part(plan.threads));
      if (next.isEmpty()) {
        return found;
      }
      search = search.from(found.parameters);
    }
  }

  /**
   * If the plan starts from a schedule, returns the search from the member that is nearest to it.
   */
  static Search nearStart(
      Search search, Function<Map<String, Double>, Schedule> family, List<Box.Range> ranges) {
    if (search.plan.from.isEmpty()) {
      return search;
    }
    Schedule target = search.plan.from.get(0);
    Box distances = new Box(values -> new StepDistance(family.apply(values), target), ranges);
    return search.from(new FamilySearch(search.quiet(), distances).run().parameters());
  }

  /** Runs the search, with a member that has been rated as the best so far. */
  Found run(Map<String, Double> values, SearchCandidate.@Nullable Rating rating) {
    if (rating != null) {
      report(new Leader(new Member(box.place(values), rating.upper(), null), rating), 1);
    }
    return run();
  }

  /** Runs the search. */
  public Found run() {
    List<double[]> places = plan.startOnly ? new ArrayList<>() : samples();
    if (!plan.start.isEmpty()) {
      places.add(0, box.place(plan.start));
    }
    Map.Entry<double[], SearchCandidate> first = firstValid(places);
    SolveOptions options = search.options(first.getValue().size());
    double spacing = plan.startOnly ? 0.1 : Math.pow(places.size(), -1.0 / count);
    SolveOptions rough = options.withTolerance(SAMPLE_TOLERANCE);
    List<Member> samples = search.map(places, place -> solve(place, rough, false));
    Function<double[], Member> sharp =
        place -> solve(place, options.withTolerance(DESCENT_TOLERANCE), true);
    List<Member> unused =
        search.map(
            starts(samples, spacing),
            start ->
                new BundleDescent(
                        sharp, sharp.apply(start.place), spacing / 2, first.getValue().difference())
                    .run(search.context::stop));
    Leader best = leader();
    Search.Found found =
        best == null
            ? search.finish(first.getValue(), null)
            : search.finish(best.rating.candidate(), best.rating);
    double[] place = best == null ? first.getKey() : best.member.place;
    return new Found(box.values(place), found);
  }

  /** The centre, two corners, and a Latin hypercube. Half is logarithmic, for wide ranges. */
  private List<double[]> samples() {
    Random random = new Random(plan.seed);
    int size = plan.starts() * count;
    List<double[]> places = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      places.add(new double[count]);
    }
    for (int p = 0; p < count; p++) {
      Collections.shuffle(places, random);
      Box.Range range = box.ranges().get(p);
      for (int k = 0; k < size; k++) {
        double share = (k + random.nextDouble()) / size;
        places.get(k)[p] =
            k % 2 == 1 && range.high() > 10 * range.low() ? range.logarithmic(share) : share;
      }
    }
    for (double share : List.of(1.0, 0.0, 0.5)) {
      double[] place = new double[count];
      Arrays.fill(place, share);
      places.add(0, place);
    }
    return places;
  }

  private Map.Entry<double[], SearchCandidate> firstValid(List<double[]> places) {
    List<Box.NoMember> failures = new ArrayList<>();
    for (double[] place : places) {
      try {
        return Map.entry(place, box.member(place));
      } catch (Box.NoMember e) {
        failures.add(e);
      }
    }
    throw new IllegalArgumentException(
        "none of "
            + places.size()
            + " points in the ranges gives a schedule; at "
            + box.values(places.get(0))
            + ": "
            + failures.get(0).getMessage(),
        failures.get(0));
  }

  private List<Member> starts(List<Member> samples, double spacing) {
    List<Member> starts = new ArrayList<>();
    for (Member sample :
        samples.stream()
            .filter(Member::hasRate)
            .sorted(Comparator.comparingDouble(member -> member.value))
            .toList()) {
      if (starts.size() < 2 + count
          && starts.stream().allMatch(start -> start.distance(sample.place) > spacing)) {
        starts.add(sample);
      }
    }
    return starts;
  }

  private Member solve(double[] place, SolveOptions options, boolean descending) {
    Member none = new Member(place, Double.POSITIVE_INFINITY, null);
    if (search.context.stop()) {
      return none;
    }
    try {
      SearchCandidate.Rating rating = box.member(place).rate(options);
      Member member = new Member(place, rating.upper(), null);
      if (!member.hasRate()) {
        return none;
      }
      report(new Leader(member, rating), descending ? 2 : 1);
      return descending && !search.context.stop()
          ? new Member(place, rating.upper(), box.gradient(place, rating))
          : member;
    } catch (Box.NoMember | CancellationException e) {
      if (e instanceof CancellationException && !search.context.stop()) {
        throw e;
      }
      return none;
    }
  }

  /** A tie goes to the first place in lexical order, so that the threads do not decide it. */
  private synchronized void report(Leader next, int round) {
    Comparator<Member> order =
        Comparator.<Member>comparingDouble(member -> member.value)
            .thenComparing(member -> member.place, Arrays::compare);
    Leader best = leader == null || order.compare(next.member, leader.member) < 0 ? next : leader;
    leader = best;
    plan.monitor.progress(
        new Monitor.Progress(round, count, ++solves, best.rating.lower(), best.rating.upper()));
  }

  private synchronized @Nullable Leader leader() {
    return leader;
  }
}
