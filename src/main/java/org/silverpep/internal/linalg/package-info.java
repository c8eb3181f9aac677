/** Internal. Dense kernels behind one interface, on OpenBLAS or on ojAlgo. */
@NullMarked
package org.silverpep.internal.linalg;

import org.jspecify.annotations.NullMarked;
