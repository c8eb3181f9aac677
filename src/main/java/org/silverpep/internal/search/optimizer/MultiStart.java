package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.silverpep.analysis.Monitor;
import org.silverpep.internal.run.SolveOptions;

/** Runs many short descents, varies the winners, and polishes the best. */
public final class MultiStart {
  private static final int KEPT = 3;

  private final Search search;
  private final SearchOptions plan;
  private final SearchSpace space;
  private final SolveOptions options;
  private final Random random;
  private final AtomicInteger descents = new AtomicInteger();
  private Cases cases;
  private volatile List<Descent> leaders = List.of();
  private int round;

  /** Prepares a search. */
  public MultiStart(SearchOptions plan) {
    this.plan = plan;
    search = new Search(plan);
    random = new Random(plan.seed);
    space =
        switch (plan.space) {
          case STEPS -> new FreeSteps(plan.n, plan.setting.relativeMu());
          case ONE_MOMENTUM_TERM -> new OneMomentumTerm(plan);
          case FULL_MEMORY -> new FullMemory(plan);
        };
    cases = Cases.of(plan);
    options = search.options(plan.n);
  }

  /** Returns the best method that the search finds, with its rates. */
  public Search.Found run() {
    List<double[]> first = firstStarts();
    play(first);
    for (round = 1; round <= plan.rounds() && !search.context.stop(); round++) {
      play(draw(plan.starts()));
    }
    polish();
    while (!leaders.isEmpty() && widen()) {
      polish();
    }
    if (leaders.isEmpty()) {
      return search.finish(new MethodCandidate(space.method(first.get(0)), cases), null);
    }
    return search.finish(leaders.get(0).best().candidate(), leaders.get(0).best());
  }

  /** Takes in the factors at which the leader is worse than in its cases, and tells if any are. */
  private boolean widen() {
    Optional<Cases> wider = cases.widened(leaders.get(0).best(), search.context.part(plan.threads));
    if (wider.isPresent()) {
      cases = wider.get();
      List<Descent> again =
          search.map(leaders, leader -> new Descent(space, cases, leader.point(), options));
      if (!search.context.stop()) {
        leaders = List.of();
        rank(again);
        return true;
      }
    }
    return false;
  }

  private void polish() {
    rank(search.map(leaders, leader -> leader.advance(60, 1e-10)));
  }

  private List<double[]> firstStarts() {
    List<double[]> starts = new ArrayList<>();
    if (plan.shorter != null) {
      starts.addAll(space.after(plan.shorter));
    }
    starts.addAll(
        !plan.from.isEmpty()
            ? plan.from.stream().map(space::of).toList()
            : plan.randomOnly ? draw(plan.starts()) : space.builtIn(plan.starts()));
    return starts;
  }

  private List<double[]> draw(int count) {
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      // Half of the variations are of the leader.
      int parent = random.nextBoolean() ? 0 : random.nextInt(KEPT);
      starts.add(
          plan.randomOnly || leaders.isEmpty()
              ? space.random(random)
              : space.vary(leaders.get(parent % leaders.size()).point(), random));
    }
    return starts;
  }

  private void play(List<double[]> starts) {
    List<Descent> field = new ArrayList<>();
    search.map(starts, this::begin).forEach(descent -> descent.ifPresent(field::add));
    rank(field);
    // A start that is hundreds of times worse, as Chebyshev can be, would only cost time.
    double hopeless =
        plan.randomOnly || leaders.isEmpty()
            ? Double.POSITIVE_INFINITY
            : 100 * leaders.get(0).rate();
    field.removeIf(descent -> descent.rate() > hopeless);
    if (plan.space != SearchOptions.Space.STEPS && field.size() > plan.starts()) {
      field.sort(Comparator.comparingDouble(Descent::rate));
      field.subList(plan.starts(), field.size()).clear();
    }
    rank(search.map(field, descent -> report(descent.advance(20, 2e-3))));
    rank(search.map(leaders, leader -> leader.advance(20, 1e-5)));
  }

  private Optional<Descent> begin(double[] start) {
    return search.context.stop()
        ? Optional.empty()
        : Optional.of(new Descent(space, cases, start, options));
  }

  private Descent report(Descent descent) {
    SearchCandidate.Rating best = leaders.get(0).best();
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
