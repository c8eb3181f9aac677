/** A semidefinite program in doubles, its solutions, and what every solver of it shares. */
@NullMarked
package org.silverpep.internal.sdp.program;

import org.jspecify.annotations.NullMarked;
