package org.silverpep.internal.search.optimizer;

import java.util.function.ToDoubleFunction;
import org.silverpep.internal.pepit.PepitSolution;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** A PEPit problem from a user's function, as the JSON that the back end for PEPit takes. */
public record PepitCandidate(String problem) implements SearchCandidate {
  @Override
  public Rated rate(SolveOptions options) {
    return new Rated(this, PepitSolution.of(problem, new SolveContext(options)));
  }

  /** That is not known before the problem is read. */
  @Override
  public int size() {
    return 0;
  }

  /** A problem with its solution. */
  public record Rated(SearchCandidate candidate, PepitSolution solution) implements Rating {
    private Rating model() {
      return new ModelCandidate.Rated(candidate, solution.study());
    }

    @Override
    public double lower() {
      return model().lower();
    }

    @Override
    public double upper() {
      return model().upper();
    }

    @Override
    public ToDoubleFunction<SearchCandidate> tangent() {
      ToDoubleFunction<SearchCandidate> tangent = model().tangent();
      return near ->
          near instanceof PepitCandidate other
              ? tangent.applyAsDouble(
                  new ModelCandidate(PepitSolution.form(other.problem, solution.cleaned())))
              : Double.NaN;
    }
  }
}
