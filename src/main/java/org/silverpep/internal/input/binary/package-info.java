/** The readers of NumPy's, MATLAB's and Excel's own files. */
@NullMarked
package org.silverpep.internal.input.binary;

import org.jspecify.annotations.NullMarked;
