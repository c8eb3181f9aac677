package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.run.WorkerPool;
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
  private final SolveContext context;

  private Prefixes(Question whole, SolveOptions options) {
    this.whole = whole;
    context = new SolveContext(options.withTimeLimit(null));
  }

  /**
   * Returns the answers after 1 to n steps. The options hold for each solve. Once they cancel, the
   * prefixes that are left get no solve.
   */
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
    Prefixes prefixes = new Prefixes(question, options);
    int shared = Math.min(n, LONGEST_SHARED);
    int lanes = Math.min(options.threads(), Formulation.solvesThatFit(shared, question.setting()));
    SolvedRate[] answers = new SolvedRate[n];
    if (lanes > 1) {
      // Each lane takes every so many prefixes, so the results do not depend on which is faster.
      SolveOptions each = options.withThreads(1).withListener(prefixes.new OneAtATime());
      try (WorkerPool pool = prefixes.context.workers(lanes)) {
        pool.each(lanes, (lane, worker) -> prefixes.fill(answers, lane, shared, lanes, each));
      }
    }
    prefixes.fill(answers, lanes > 1 ? shared : 0, n, 1, options);
    return List.of(answers);
  }

  private void fill(SolvedRate[] answers, int from, int to, int stride, SolveOptions options) {
    for (int k = from; k < to; k += stride) {
      answers[k] = after(k < stride ? null : answers[k - stride], k + 1, options);
    }
  }

  private SolvedRate after(@Nullable SolvedRate earlier, int t, SolveOptions options) {
    Question question = whole.with(whole.schedule().prefix(t));
    if (earlier == null) {
      return RateSolver.solve(question, options);
    }
    if (context.stop()) {
      return RateSolver.skip(question, options);
    }
    boolean same =
        question.iterate() != Iterate.AVERAGE
            && Arrays.equals(question.moves(), earlier.question().moves());
    return same
        ? earlier.restated(question)
        : RateSolver.solve(question, options, WarmStart.of(earlier));
  }

  /** Lets several solves report to one listener, and stops them if the caller is interrupted. */
  private final class OneAtATime implements SolveOptions.Listener {
    private final SolveOptions.Listener listener = context.options().listener();

    @Override
    public void progress(int round, int rows, int iterations, double lower, double upper) {
      synchronized (context) {
        listener.progress(round, rows, iterations, lower, upper);
      }
    }

    @Override
    public void message(String line) {
      synchronized (context) {
        listener.message(line);
      }
    }

    @Override
    public boolean cancelled() {
      return context.stop();
    }
  }
}
