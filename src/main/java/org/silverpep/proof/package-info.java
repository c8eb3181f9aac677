/**
 * Proofs of upper bounds, checked in exact arithmetic. A {@link org.silverpep.proof.Certificate}
 * holds a claim and the multipliers that prove it. Its checker rebuilds the inequalities from the
 * steps, and shares no code with the solver or the floating-point builder.
 */
@NullMarked
package org.silverpep.proof;

import org.jspecify.annotations.NullMarked;
