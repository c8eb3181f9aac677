package org.silverpep.internal.search.optimizer;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.rate.RateSolver;
import org.silverpep.internal.rate.SolvedRate;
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

    /** Returns the method's own rate at its end, which takes a solve unless it is a case. */
    Rated plain(SolveOptions options) {
      MethodCandidate alone = new MethodCandidate(candidate.method, candidate.cases.plain());
      for (int k = 0; k < cases.size(); k++) {
        if (cases.get(k).stop() == alone.size() && cases.get(k).factor() == 1) {
          return new Rated(alone, alone.cases.list(alone.size(), options), List.of(rates.get(k)));
        }
      }
      return alone.rate(options);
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
