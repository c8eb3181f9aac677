/** The Newton system of a program as a chain of small blocks; see docs/chain.md. */
@NullMarked
package org.silverpep.internal.sdp.chordal;

import org.jspecify.annotations.NullMarked;
