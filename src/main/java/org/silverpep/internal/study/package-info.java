/** A solved form, and what can be asked of it: multipliers, proofs and worst cases. */
@NullMarked
package org.silverpep.internal.study;

import org.jspecify.annotations.NullMarked;
