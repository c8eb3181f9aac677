/** The Newton system of a program as a chain of small blocks; see docs/internals/chordal.md. */
@NullMarked
package org.silverpep.internal.sdp.chordal;

import org.jspecify.annotations.NullMarked;
