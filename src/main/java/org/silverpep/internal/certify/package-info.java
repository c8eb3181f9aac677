/** A solved form, and what can be asked of it: multipliers, proofs and worst cases. */
@NullMarked
package org.silverpep.internal.certify;

import org.jspecify.annotations.NullMarked;
