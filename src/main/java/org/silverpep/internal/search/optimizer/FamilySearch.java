package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.rate.Question;

/** Samples a {@link Box}, and descends from the best samples that lie apart. */
public final class FamilySearch {
  private static final double SAMPLE_TOLERANCE = 1e-4;
  private static final double DESCENT_TOLERANCE = 1e-9;

  /** The best member that was found, and whether the search ran to its end. */
  public record Found(Map<String, Double> parameters, WorstCase worstCase, boolean finished) {}

  private final SearchOptions plan;
  private final Box box;
  private final Umpire umpire;
  private final int count;
  private @Nullable Member leader;
  private int solves;

  /**
   * Prepares a search. Of the plan, the length, the rounds and the first schedules do not apply.
   */
  public FamilySearch(SearchOptions plan, Box box) {
    this.plan = plan;
    this.box = box;
    umpire = new Umpire(plan);
    count = box.ranges().size();
  }

  /** Runs the search. */
  public Found run() {
    List<double[]> places = samples();
    double[] first = firstValid(places);
    new Question(box.schedule(first), plan.setting).requireSchedule("a search");
    Analysis question = umpire.question(box.schedule(first).n());
    double spacing = Math.pow(places.size(), -1.0 / count);
    List<Member> ends;
    ForkJoinPool pool = new ForkJoinPool(plan.threads);
    try {
      Analysis rough = question.tolerance(SAMPLE_TOLERANCE);
      List<Member> samples =
          Umpire.each(
                  places,
                  place -> umpire.cancelled() ? List.<Member>of() : List.of(solve(place, rough, 1)),
                  pool)
              .stream()
              .flatMap(List::stream)
              .toList();
      Function<double[], Member> sharp =
          place -> solve(place, question.tolerance(DESCENT_TOLERANCE), 2);
      ends =
          new ArrayList<>(
              Umpire.each(
                  starts(samples, spacing),
                  start ->
                      umpire.cancelled()
                          ? start
                          : new BundleDescent(sharp, sharp.apply(start.place), spacing / 2)
                              .run(umpire::cancelled),
                  pool));
      ends.addAll(samples);
    } finally {
      pool.shutdownNow();
    }
    double[] place =
        ends.stream()
            .filter(FamilySearch::hasRate)
            .min(Comparator.comparingDouble(member -> member.value))
            .map(member -> member.place)
            .orElse(first);
    return new Found(box.values(place), umpire.finish(box.schedule(place)), !umpire.stopped());
  }

  /** The centre, two corners, and a Latin hypercube. Half is logarithmic, for wide ranges. */
  private List<double[]> samples() {
    Random random = new Random(plan.seed);
    int size = plan.starts * count;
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

  private double[] firstValid(List<double[]> places) {
    List<IllegalArgumentException> failures = new ArrayList<>();
    for (double[] place : places) {
      try {
        box.schedule(place);
        return place;
      } catch (IllegalArgumentException e) {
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
            .filter(FamilySearch::hasRate)
            .sorted(Comparator.comparingDouble(member -> member.value))
            .toList()) {
      if (starts.size() < 2 + count
          && starts.stream().allMatch(start -> start.distance(sample.place) > spacing)) {
        starts.add(sample);
      }
    }
    return starts;
  }

  private static boolean hasRate(Member member) {
    return member.value < Double.POSITIVE_INFINITY;
  }

  private Member solve(double[] place, Analysis question, int round) {
    Member member = Member.of(box, place, question);
    if (hasRate(member)) {
      report(member, round);
    }
    return member;
  }

  private synchronized void report(Member member, int round) {
    leader = leader == null || member.value < leader.value ? member : leader;
    plan.monitor.progress(
        new Monitor.Progress(round, count, ++solves, leader.lower, Math.exp(leader.value)));
  }
}
