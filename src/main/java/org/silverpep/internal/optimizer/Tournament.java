package org.silverpep.internal.optimizer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Backend;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Runs many short descents, varies the winners, and polishes the best. */
public final class Tournament implements Monitor {
  private static final int KEPT = 3;

  private final Plan plan;
  private final Analysis question;
  private final Random random;
  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger descents = new AtomicInteger();
  private volatile List<Descent> leaders = List.of();
  private volatile boolean stopped;
  private int round;

  /** Prepares a search. */
  public Tournament(Plan plan) {
    this.plan = plan;
    random = new Random(plan.seed);
    question =
        Analysis.of(Schedules.constant(plan.n, 1))
            .setting(plan.setting)
            .threads(1)
            .backend(backend(plan.n))
            .monitor(this);
  }

  /** Thousands of solves repay loading OpenBLAS at sizes where one does not. */
  private static Backend backend(int n) {
    if (n < 6) {
      return Backend.AUTO;
    }
    try {
      Kernels.openBlas(1);
      return Backend.OPENBLAS;
    } catch (LinkageError e) {
      return Backend.AUTO;
    }
  }

  /** Returns whether the time limit or a cancellation cut the search short. */
  public boolean stopped() {
    return stopped;
  }

  /** Returns the best schedule that the search finds, with its rate. */
  public WorstCase run() {
    if (question.tolerance(0.1).solve().status() == Status.UNBOUNDED) {
      throw new IllegalArgumentException(
          "every schedule's rate is unbounded in this setting; give mu > 0");
    }
    List<Schedule> first = firstStarts();
    ForkJoinPool pool = new ForkJoinPool(plan.threads);
    try {
      play(first, pool);
      for (round = 1; round <= plan.rounds && !cancelled(); round++) {
        play(draw(plan.starts), pool);
      }
      rank(each(leaders, leader -> leader.advance(60, 1e-10), pool));
    } finally {
      pool.shutdownNow();
    }
    Schedule winner =
        (leaders.isEmpty() ? first.get(0) : leaders.get(0).best().schedule()).named("optimized");
    // The last solve runs to its end, whatever the time, so that the rate is a sharp one.
    Monitor quiet = new Monitor() {};
    return question
        .schedule(winner)
        .backend(Backend.AUTO)
        .threads(plan.threads)
        .monitor(quiet)
        .solve();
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
    each(starts, this::begin, pool).forEach(descent -> descent.ifPresent(field::add));
    rank(field);
    // A start that is hundreds of times worse, as Chebyshev can be, would only cost time.
    double hopeless =
        plan.randomOnly || leaders.isEmpty()
            ? Double.POSITIVE_INFINITY
            : 100 * leaders.get(0).rate();
    field.removeIf(descent -> descent.rate() > hopeless);
    rank(each(field, descent -> report(descent.advance(20, 2e-3)), pool));
    rank(each(leaders, leader -> leader.advance(20, 1e-5), pool));
  }

  private Optional<Descent> begin(Schedule schedule) {
    return cancelled()
        ? Optional.empty()
        : Optional.of(new Descent(question, schedule, this::cancelled));
  }

  private Descent report(Descent descent) {
    WorstCase best = leaders.get(0).best();
    plan.monitor.progress(
        new Progress(round + 1, plan.n, descents.incrementAndGet(), best.lower(), best.upper()));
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

  private static <T, R> List<R> each(List<T> items, Function<T, R> task, ForkJoinPool pool) {
    return items.stream().map(item -> pool.submit(() -> task.apply(item))).toList().stream()
        .map(ForkJoinTask::join)
        .toList();
  }

  @Override
  public void message(String line) {
    plan.monitor.message(line);
  }

  @Override
  public boolean cancelled() {
    Duration limit = plan.timeLimit;
    if (plan.monitor.cancelled()
        || caller.isInterrupted()
        || (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0)) {
      stopped = true;
    }
    return stopped;
  }
}
