package org.silverpep.internal.tight;

import java.util.List;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.run.Deadline;

/**
 * Whether 2^k − 1 silver steps have exactly a claimed rate.
 *
 * @param proof the claim and its multipliers
 */
public record TightVerdict(int k, LineProof proof, List<Check> checks) {
  /** Searches for a proof of 1/(4ρ^k − 4), and checks it. */
  public static TightVerdict silver(int k, boolean sparse, Deadline stop) {
    LineProof found = TightSearch.silver(k, stop);
    return of(k, sparse ? TightSearch.thin(found, stop) : found, stop);
  }

  /** Checks a proof's rate as that of level k, whatever steps and method the proof itself names. */
  static TightVerdict of(int k, LineProof found, Deadline stop) {
    LineClaim claim = new LineClaim(true, new SilverSteps(k), found.claim().rate());
    LineProof proof = new LineProof(claim, found.slope(), found.segments(), found.multipliers());
    return new TightVerdict(k, proof, proof.checks(stop));
  }

  /** Returns the number of steps. */
  public int n() {
    return proof.claim().steps().size();
  }

  /** Returns whether every check holds. */
  public boolean verified() {
    return Check.firstFault(checks).isEmpty();
  }
}
