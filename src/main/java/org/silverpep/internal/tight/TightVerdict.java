package org.silverpep.internal.tight;

import java.util.Collections;
import java.util.List;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.exact.silver.SilverVerdict.Check;
import org.silverpep.proof.ProofException;

/**
 * Whether 2^k − 1 silver steps have exactly a claimed rate.
 *
 * @param proof the claim and its multipliers
 */
public record TightVerdict(int k, LineProof proof, List<Check> checks) {
  /** Searches for a proof of 1/(4ρ^k − 4), and checks it against that formula. */
  public static TightVerdict silver(int k, boolean sparse) {
    StepTree steps = TightSearch.silver(k);
    Surd four = Surd.of(4, 0, 1);
    Surd power = Collections.nCopies(k, Surd.RHO).stream().reduce(Surd.ONE, Surd::times);
    Surd rate = Surd.ONE.over(four.times(power).minus(four));
    LineProof found =
        TightSearch.prove(steps)
            .map(proof -> sparse ? TightSearch.thin(proof) : proof)
            .orElseThrow(() -> new ProofException("the solver found no multipliers for k = " + k));
    return of(k, new LineProof(found.segments(), rate, found.multipliers()));
  }

  /** Checks a proof. */
  public static TightVerdict of(int k, LineProof proof) {
    return new TightVerdict(
        k,
        proof,
        List.of(
            new Check("instance", "the half-line reaches the rate", proof.instanceFault()),
            new Check("blocks", "each block's inequality follows by gluing", proof.blockFault()),
            new Check("multipliers", "the multipliers are non-negative", proof.signFault()),
            new Check("identity", "what remains is a sum of squares", proof.identityFault())));
  }

  /** Returns the number of steps. */
  public int n() {
    return (1 << k) - 1;
  }

  /** Returns whether every check holds. */
  public boolean verified() {
    return checks.stream().allMatch(check -> check.fault().isEmpty());
  }
}
