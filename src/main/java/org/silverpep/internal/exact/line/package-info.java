/**
 * Internal. Exact proofs that a schedule's proximal rate is 1 / (4 sum), the value of the
 * half-line. docs/tight-rates.md derives them. Nothing here uses the solver or rounds.
 */
@NullMarked
package org.silverpep.internal.exact.line;

import org.jspecify.annotations.NullMarked;
