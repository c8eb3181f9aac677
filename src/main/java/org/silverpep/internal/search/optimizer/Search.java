package org.silverpep.internal.search.optimizer;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** What every search shares: its one context, the options of its solves, and its last solve. */
public final class Search {
  /** Thousands of solves repay loading OpenBLAS from this many steps on, where one does not. */
  private static final int STEPS_FOR_OPENBLAS = 6;

  /**
   * The best candidate of a search.
   *
   * @param rating its objective
   * @param own for a method, its own rate at its end, whatever the objective was
   * @param finished whether the search and its last solve ran to their end
   */
  public record Found(SearchCandidate.Rating rating, @Nullable WorstCase own, boolean finished) {}

  final SearchOptions plan;
  final SolveContext context;

  private Search(SearchOptions plan, SolveContext context) {
    this.plan = plan;
    this.context = context;
  }

  /** Returns a part of this search that reports no progress. */
  Search quiet() {
    SearchOptions copy = plan.copy();
    copy.monitor = new Monitor() {};
    return new Search(copy, context);
  }

  /** Returns a part of this search that descends from a family's parameters alone. */
  Search from(Map<String, Double> values) {
    return from(values, true);
  }

  /** The same, or with those parameters as one more sample. */
  Search from(Map<String, Double> values, boolean alone) {
    SearchOptions copy = plan.copy();
    copy.start = values;
    copy.startOnly = alone;
    return new Search(copy, context);
  }

  /** Starts the clock. */
  public Search(SearchOptions plan) {
    this.plan = plan;
    SolveOptions.Listener listener =
        new SolveOptions.Listener() {
          @Override
          public void message(String line) {
            plan.monitor.message(line);
          }

          @Override
          public boolean cancelled() {
            return plan.monitor.cancelled();
          }
        };
    context =
        new SolveContext(
            SolveOptions.defaults()
                .withThreads(plan.threads)
                .withTimeLimit(plan.timeLimit)
                .withListener(listener));
  }

  /** Returns the options of one of many solves of about n steps, each on one core. */
  SolveOptions options(int n) {
    if (n >= STEPS_FOR_OPENBLAS) {
      try {
        Kernels.openBlas(1);
        return context.part(1).withLibrary(SolveOptions.Library.OPENBLAS);
      } catch (LinkageError e) {
        return context.part(1);
      }
    }
    return context.part(1);
  }

  <T, R> List<R> map(List<T> items, Function<T, R> task) {
    return context.map(items, plan.threads, task);
  }

  /** Runs a task on each item, with one core's options. Those not begun in time are left out. */
  public <T, R> List<R> untilStopped(List<T> items, BiFunction<T, SolveOptions, R> task) {
    return map(
            items,
            item -> context.stop() ? List.<R>of() : List.of(task.apply(item, context.part(1))))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Solves the winner as a user would. That gets a moment even after the search was stopped. If it
   * is not enough, the rating from the search stands.
   */
  Found finish(SearchCandidate winner, SearchCandidate.@Nullable Rating held) {
    if (winner instanceof MethodCandidate candidate) {
      plan.found.accept(candidate.method());
    }
    if (winner instanceof PeriodCandidate candidate && candidate.ceiling() > 0) {
      plan.found.accept(candidate.period());
    }
    SolveContext last = SolveContext.after(context.options(), context.seconds());
    SearchCandidate.Rating sharp = winner.inFull().rate(last.part(plan.threads));
    SearchCandidate.Rating best =
        last.stop() && held != null && !(sharp.upper() < held.upper()) ? held : sharp;
    WorstCase own = best instanceof MethodCandidate.Rated rated ? rated.own(plan, last) : null;
    return new Found(best, own, !context.wasStopped() && !last.stop());
  }
}
