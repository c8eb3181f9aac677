package org.silverpep.app.cli.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.cli.terminal.TerminalMonitor;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.internal.rate.Formulation;
import org.silverpep.internal.run.SolveContext;

/**
 * Runs many solves. Short ones run side by side on a core each, as OpenBLAS has one thread count
 * for the whole process. Long ones follow one at a time, as each may take all cores and all memory.
 */
final class Batch {
  private static final int LONGEST_SHARED = 40;

  /** One rate to find. The function solves it, after applying our last changes to its analysis. */
  record Case(String name, int n, Function<UnaryOperator<Analysis>, Outcome> solve) {}

  private final List<Case> cases;
  private final Terminal terminal;
  private final SolveContext context;
  private final AtomicBoolean begun = new AtomicBoolean();
  private final AtomicInteger done = new AtomicInteger();

  private Batch(List<Case> cases, Terminal terminal) {
    this.cases = cases;
    this.terminal = terminal;
    context = new SolveContext(terminal.options());
  }

  /** Returns the outcomes in the order of the cases. */
  static List<Outcome> solve(List<Case> cases, Setting setting, int threads, Terminal terminal) {
    Batch batch = new Batch(cases, terminal);
    Map<Integer, Outcome> shared = batch.solveShared(setting, threads);
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Outcome outcome = shared.get(i);
      outcomes.add(outcome == null ? batch.run(cases.get(i), UnaryOperator.identity()) : outcome);
    }
    return outcomes;
  }

  private Map<Integer, Outcome> solveShared(Setting setting, int threads) {
    // The longest go first, so that no core is left with one of them at the end.
    List<Integer> order =
        IntStream.range(0, cases.size())
            .boxed()
            .filter(i -> cases.get(i).n() <= LONGEST_SHARED)
            .filter(i -> Formulation.solvesThatFit(cases.get(i).n(), setting) >= 2)
            .sorted(Comparator.comparingInt(i -> -cases.get(i).n()))
            .toList();
    if (order.size() < 2 || threads < 2) {
      return Map.of();
    }
    int room = Formulation.solvesThatFit(cases.get(order.get(0)).n(), setting);
    List<Outcome> outcomes =
        context.map(order, Math.min(threads, room), i -> run(cases.get(i), one -> one.threads(1)));
    return IntStream.range(0, order.size())
        .boxed()
        .collect(Collectors.toMap(order::get, outcomes::get));
  }

  private Outcome run(Case next, UnaryOperator<Analysis> cores) {
    if (begun.getAndSet(true) && context.stop()) {
      return new Outcome.Unavailable(next.name(), next.n(), "stopped before its solve began");
    }
    Monitor monitor = new TerminalMonitor(terminal, label(next));
    Outcome outcome = next.solve().apply(analysis -> cores.apply(analysis).monitor(monitor));
    terminal.progress(done.incrementAndGet() + "/" + cases.size() + " done");
    terminal.count(done.get(), cases.size());
    return outcome;
  }

  private String label(Case next) {
    return done
        + "/"
        + cases.size()
        + " done; "
        + Text.shorten(next.name(), 12)
        + ", n = "
        + next.n();
  }
}
