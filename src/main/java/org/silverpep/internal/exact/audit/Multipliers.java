package org.silverpep.internal.exact.audit;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Name;

/**
 * What a solver proposes as a proof.
 *
 * @param weights the multipliers of some rows
 * @param nullDirections moves that change no row, each with no entry at the pivots before it
 * @param equations the rows that may bound a sum of squares by zero
 * @param levels the scalars that the others are measured from, such as a least value
 */
public record Multipliers(
    Map<Name, Rational> weights,
    List<NullDirection> nullDirections,
    BitSet levels,
    Set<Name> equations) {}
