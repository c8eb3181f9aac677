/** The Newton system of a program as a chain of small blocks; see docs/chain.md. */
@NullMarked
package org.silverpep.internal.sdp.chain;

import org.jspecify.annotations.NullMarked;
