/**
 * Internal. The exact check that silver's proximal rate is 1 / (4 rho^k - 4) for every k, by
 * induction over the levels. notebooks-export/silver-theorem.md has the argument and the notation.
 */
@NullMarked
package org.silverpep.internal.exact.induction;

import org.jspecify.annotations.NullMarked;
