/** The coefficients of momentum methods, for their runs and for their worst cases. */
@NullMarked
package org.silverpep.internal.method.momentum;

import org.jspecify.annotations.NullMarked;
