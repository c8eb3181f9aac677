/** The interior-point method in double-double, for small programs that doubles cannot close. */
@NullMarked
package org.silverpep.internal.sdp.precise;

import org.jspecify.annotations.NullMarked;
