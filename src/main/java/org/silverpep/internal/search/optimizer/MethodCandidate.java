package org.silverpep.internal.search.optimizer;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.rate.RateSolver;
import org.silverpep.internal.rate.SolvedRate;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;

/** A schedule, or a method with memory, to be rated in some cases. */
public record MethodCandidate(Schedule method, Cases cases) implements SearchCandidate {
  @Override
  public Rated rate(SolveOptions options) {
    List<Cases.Case> asked = cases.list(method.n(), options);
    return new Rated(
        this,
        asked,
        asked.stream()
            .map(each -> RateSolver.solve(cases.question(each, method), options))
            .toList());
  }

  @Override
  public int size() {
    return method.n();
  }

  /** A method with its rate in each case. */
  public record Rated(MethodCandidate candidate, List<Cases.Case> cases, List<SolvedRate> rates)
      implements Rating {
    /** Returns a case's rate over its reference. */
    double ratio(int k) {
      double ratio = rates.get(k).result().upper().value() / cases.get(k).reference();
      return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }

    /**
     * Returns the method's rate at its end, as a user would ask for it: over the whole range of
     * factors, if there is one. That takes solves, unless it is a case.
     */
    WorstCase own(SearchOptions plan, SolveContext context) {
      for (int k = 0; k < cases.size() && !plan.isMisjudged(); k++) {
        if (cases.get(k).stop() == candidate.size()) {
          return worstCases().get(k);
        }
      }
      Monitor follower =
          new Monitor() {
            @Override
            public void message(String line) {
              plan.monitor.message(line);
            }

            @Override
            public boolean cancelled() {
              return context.stop();
            }
          };
      Analysis question =
          Analysis.of(candidate.method)
              .setting(plan.setting)
              .iterate(plan.iterate)
              .threads(plan.threads)
              .monitor(follower);
      return plan.isMisjudged()
          ? question.misjudged(plan.lowFactor, plan.highFactor)
          : question.solve();
    }

    private int worst() {
      return IntStream.range(0, cases.size())
          .boxed()
          .max(Comparator.comparingDouble(this::ratio))
          .orElseThrow();
    }

    @Override
    public double lower() {
      return rates.get(worst()).result().lower().value() / cases.get(worst()).reference();
    }

    @Override
    public double upper() {
      return ratio(worst());
    }

    @Override
    public ToDoubleFunction<SearchCandidate> tangent() {
      Cases.Case worst = cases.get(worst());
      ToDoubleFunction<Schedule> tangent = rates.get(worst()).tangent();
      return near ->
          near instanceof MethodCandidate other && other.size() == candidate.size()
              ? tangent.applyAsDouble(worst.of(other.method)) / worst.reference()
              : Double.NaN;
    }

    /** Returns the rates in the public API's form, whose constructor only its own package sees. */
    public List<WorstCase> worstCases() {
      try {
        Constructor<WorstCase> wrap = WorstCase.class.getDeclaredConstructor(SolvedRate.class);
        wrap.setAccessible(true);
        List<WorstCase> all = new ArrayList<>();
        for (SolvedRate rate : rates) {
          all.add(wrap.newInstance(rate));
        }
        return all;
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("WorstCase has no constructor for a solved rate", e);
      }
    }
  }
}
