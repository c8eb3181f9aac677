package org.silverpep.internal.presolve;

import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Name;

/**
 * Multipliers for the rows of a shifted problem, some of which are still to be chosen.
 *
 * @param bounding whether they are meant to bound the objective, or else to refute the rows
 * @param equations the rows that state equations between vectors, which take any large multiplier
 * @param exact whether those were found with no sum taken for zero that is not
 * @param cone whether no row that is left has a constant, so that the value is 0 or infinite
 * @param weights gives the multipliers
 */
public record DualProposal(
    boolean bounding, Set<Name> equations, boolean exact, boolean cone, Weights weights) {
  /** Gives multipliers. */
  public interface Weights {
    /**
     * Returns those that are not zero.
     *
     * @param stiffness the worth of each equation between vectors, beside the other rows'
     * @param negligible the worth, beside the largest, up to which a multiplier is left out
     */
    Map<Name, DD> of(double stiffness, double negligible);
  }

  /** Returns the same multipliers, as ones that add the rows up to a false statement. */
  public DualProposal asRefutation() {
    return new DualProposal(false, equations, exact, cone, weights);
  }

  /** Returns the multipliers of a bound that leave nothing to choose. */
  public static DualProposal of(Map<Name, DD> multipliers) {
    return new DualProposal(true, Set.of(), true, false, (stiffness, negligible) -> multipliers);
  }
}
