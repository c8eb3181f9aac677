package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;

/** Runs many short descents, varies the winners, and polishes the best. */
public final class MultiStart {
  private static final int KEPT = 3;

  private final SearchOptions plan;
  private final Analysis question;
  private final Random random;
  private final Umpire umpire;
  private final AtomicInteger descents = new AtomicInteger();
  private volatile List<Descent> leaders = List.of();
  private int round;

  /** Prepares a search. */
  public MultiStart(SearchOptions plan) {
    this.plan = plan;
    random = new Random(plan.seed);
    umpire = new Umpire(plan);
    question = umpire.question(plan.n);
  }

  /** Returns whether the time limit or a cancellation cut the search short. */
  public boolean stopped() {
    return umpire.stopped();
  }

  /** Returns the best schedule that the search finds, with its rate. */
  public WorstCase run() {
    List<Schedule> first = firstStarts();
    ForkJoinPool pool = new ForkJoinPool(plan.threads);
    try {
      play(first, pool);
      for (round = 1; round <= plan.rounds && !umpire.cancelled(); round++) {
        play(draw(plan.starts), pool);
      }
      rank(Umpire.each(leaders, leader -> leader.advance(60, 1e-10), pool));
    } finally {
      pool.shutdownNow();
    }
    Schedule winner =
        (leaders.isEmpty() ? first.get(0) : leaders.get(0).best().schedule()).named("optimized");
    return umpire.finish(winner);
  }

  private List<Schedule> firstStarts() {
    if (!plan.from.isEmpty()) {
      return plan.from;
    }
    if (plan.randomOnly) {
      return draw(plan.starts);
    }
    List<Schedule> starts =
        new ArrayList<>(StartingSchedules.builtIn(plan.n, plan.setting.relativeMu()));
    starts.addAll(StartingSchedules.joins(plan.n, plan.starts));
    return starts;
  }

  private List<Schedule> draw(int count) {
    List<Schedule> starts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      // Half of the variations are of the leader.
      int parent = random.nextBoolean() ? 0 : random.nextInt(KEPT);
      starts.add(
          plan.randomOnly || leaders.isEmpty()
              ? StartingSchedules.random(plan.n, random)
              : Nestings.vary(leaders.get(parent % leaders.size()).best().schedule(), random));
    }
    return starts;
  }

  private void play(List<Schedule> starts, ForkJoinPool pool) {
    List<Descent> field = new ArrayList<>();
    Umpire.each(starts, this::begin, pool).forEach(descent -> descent.ifPresent(field::add));
    rank(field);
    // A start that is hundreds of times worse, as Chebyshev can be, would only cost time.
    double hopeless =
        plan.randomOnly || leaders.isEmpty()
            ? Double.POSITIVE_INFINITY
            : 100 * leaders.get(0).rate();
    field.removeIf(descent -> descent.rate() > hopeless);
    rank(Umpire.each(field, descent -> report(descent.advance(20, 2e-3)), pool));
    rank(Umpire.each(leaders, leader -> leader.advance(20, 1e-5), pool));
  }

  private Optional<Descent> begin(Schedule schedule) {
    return umpire.cancelled()
        ? Optional.empty()
        : Optional.of(new Descent(question, schedule, umpire::cancelled));
  }

  private Descent report(Descent descent) {
    WorstCase best = leaders.get(0).best();
    plan.monitor.progress(
        new Monitor.Progress(
            round + 1, plan.n, descents.incrementAndGet(), best.lower(), best.upper()));
    return descent;
  }

  /** Keeps the best few, and of those that have reached one optimum only the first. */
  private void rank(List<Descent> field) {
    List<Descent> all = new ArrayList<>(leaders);
    all.addAll(field);
    all.sort(Comparator.comparingDouble(Descent::rate));
    List<Descent> kept = new ArrayList<>();
    for (Descent descent : all) {
      if (kept.isEmpty()
          || (kept.size() < KEPT && descent.rate() > 1.0001 * kept.get(kept.size() - 1).rate())) {
        kept.add(descent);
      }
    }
    leaders = kept;
  }
}
