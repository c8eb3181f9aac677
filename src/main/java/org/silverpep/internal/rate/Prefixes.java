package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Iterate;

/**
 * The worst case after each step. One step more changes a proof little, so each solve starts from
 * the {@link WarmStart} of an earlier one, and a step of zero needs no solve at all.
 */
public final class Prefixes {
  private static final int MOST = 1023;

  /** Up to this length solves run side by side; a longer one has work for all cores. */
  private static final int LONGEST_SHARED = 40;

  private final Question whole;
  private final List<SolvedRate> answers = new ArrayList<>();

  private Prefixes(Question whole) {
    this.whole = whole;
  }

  /** Returns the answers after 1 to n steps. The options hold for each solve. */
  public static List<SolvedRate> solve(Question question, SolveOptions options) {
    int n = question.schedule().n();
    if (n > MOST) {
      throw new IllegalArgumentException(
          "the rates of the prefixes take a solve each, so at most " + MOST + " steps, not " + n);
    }
    question.requireDefined();
    if (!QuadraticRate.serves(question)) {
      Footprint.requireOrder(Formulation.order(question), "a schedule of " + n + " steps");
    }
    Prefixes prefixes = new Prefixes(question);
    int shared = Math.min(n, LONGEST_SHARED);
    int lanes = Math.min(options.threads(), Formulation.solvesThatFit(shared, question.setting()));
    if (lanes > 1) {
      prefixes.solveSideBySide(shared, lanes, options.withThreads(1));
    }
    for (int t = prefixes.answers.size() + 1; t <= n; t++) {
      prefixes.answers.add(prefixes.after(t == 1 ? null : prefixes.answers.get(t - 2), t, options));
    }
    return List.copyOf(prefixes.answers);
  }

  /** Each lane takes every so many prefixes, so the results do not depend on which is faster. */
  private void solveSideBySide(int count, int lanes, SolveOptions options) {
    Thread caller = Thread.currentThread();
    SolveOptions each = options.withListener(new OneAtATime(options.listener(), caller));
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(lanes, count));
    try {
      List<CompletableFuture<SolvedRate>> running = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        int t = k + 1;
        running.add(
            k < lanes
                ? CompletableFuture.supplyAsync(() -> after(null, t, each), pool)
                : running.get(k - lanes).thenApplyAsync(earlier -> after(earlier, t, each), pool));
      }
      running.forEach(future -> answers.add(future.join()));
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private SolvedRate after(@Nullable SolvedRate earlier, int t, SolveOptions options) {
    Question question = whole.with(whole.schedule().prefix(t));
    if (earlier == null) {
      return RateSolver.solve(question, options);
    }
    boolean same =
        question.iterate() != Iterate.AVERAGE
            && Arrays.equals(question.moves(), earlier.question().moves());
    return same
        ? earlier.restated(question)
        : RateSolver.solve(question, options, WarmStart.of(earlier));
  }

  /** Lets several solves report to one listener, and stops them if the caller is interrupted. */
  private record OneAtATime(SolveOptions.Listener listener, Thread caller)
      implements SolveOptions.Listener {
    @Override
    public synchronized void progress(
        int round, int rows, int iterations, double lower, double upper) {
      listener.progress(round, rows, iterations, lower, upper);
    }

    @Override
    public synchronized void message(String line) {
      listener.message(line);
    }

    @Override
    public synchronized boolean cancelled() {
      return caller.isInterrupted() || listener.cancelled();
    }
  }
}
