/** The loop of the interior-point method, and its choice of layout. */
@NullMarked
package org.silverpep.internal.sdp.ipm;

import org.jspecify.annotations.NullMarked;
