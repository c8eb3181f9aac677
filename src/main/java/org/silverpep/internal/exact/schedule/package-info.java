/**
 * Internal. The checkers of a schedule's rate: by multipliers, and on quadratics by a polynomial.
 */
@NullMarked
package org.silverpep.internal.exact.schedule;

import org.jspecify.annotations.NullMarked;
