/** Rates for all n: what a method achieves when one period of it is repeated for ever. */
@NullMarked
package org.silverpep.contraction;

import org.jspecify.annotations.NullMarked;
