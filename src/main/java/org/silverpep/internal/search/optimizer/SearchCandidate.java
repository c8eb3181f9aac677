package org.silverpep.internal.search.optimizer;

import java.util.function.ToDoubleFunction;
import org.silverpep.internal.run.SolveOptions;

/** Something whose worst case a search wants low: a method, or a model. */
public interface SearchCandidate {
  /** Solves it. */
  Rating rate(SolveOptions options);

  /** Returns about how many steps it has. */
  int size();

  /**
   * Returns the relative change of a parameter that gives a derivative. This one keeps some seven
   * digits, which is more than multipliers have.
   */
  default double difference() {
    return 1e-7;
  }

  /** Returns this without the shortcuts of a search, for its last solve. */
  default SearchCandidate inFull() {
    return this;
  }

  /** A candidate's objective, as a bracket. */
  interface Rating {
    /** Returns what was solved. */
    SearchCandidate candidate();

    /** Returns the lower end. */
    double lower();

    /** Returns the upper end, which the search minimises. */
    double upper();

    /**
     * Returns by how much the objective of a nearby candidate is larger, to first order, or NaN
     * where this solution does not tell.
     */
    ToDoubleFunction<SearchCandidate> tangent();
  }
}
