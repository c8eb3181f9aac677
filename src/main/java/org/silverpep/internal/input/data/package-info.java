/** The readers of samples for a regression: tables, arrays and LIBSVM. */
@NullMarked
package org.silverpep.internal.input.data;

import org.jspecify.annotations.NullMarked;
