/** Piecewise affine functions and their proxes, of which witnesses are made. */
@NullMarked
package org.silverpep.internal.witness;

import org.jspecify.annotations.NullMarked;
