/**
 * Internal. Finds the multipliers of a line proof: numerically, and then exactly. None of it is
 * trusted, as the proof is checked.
 */
@NullMarked
package org.silverpep.internal.tight;

import org.jspecify.annotations.NullMarked;
