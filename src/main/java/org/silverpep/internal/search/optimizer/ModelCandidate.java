package org.silverpep.internal.search.optimizer;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.certify.Tangent;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** A model from a user's function. */
public record ModelCandidate(Form form) implements SearchCandidate {
  @Override
  public Rated rate(SolveOptions options) {
    return new Rated(this, SolvedModel.solve(form, new SolveContext(options)));
  }

  @Override
  public int size() {
    return form.vectors() / 2;
  }

  /** A model with its solution. */
  public record Rated(SearchCandidate candidate, SolvedModel solved) implements Rating {
    @Override
    public double lower() {
      return solved.lower();
    }

    /** A model that nothing satisfies has no worst case to compete with. */
    @Override
    public double upper() {
      return solved.result().status() == SolveStatus.INFEASIBLE
          ? Double.POSITIVE_INFINITY
          : solved.upper();
    }

    @Override
    public ToDoubleFunction<SearchCandidate> tangent() {
      Optional<Tangent> tangent = Tangent.of(solved);
      return near ->
          tangent.isPresent() && near instanceof ModelCandidate model
              ? tangent.get().change(model.form)
              : Double.NaN;
    }
  }
}
