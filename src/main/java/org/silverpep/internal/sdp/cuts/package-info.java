/** A second solver for tiny programs: linear programs with eigenvector cuts. */
@NullMarked
package org.silverpep.internal.sdp.cuts;

import org.jspecify.annotations.NullMarked;
