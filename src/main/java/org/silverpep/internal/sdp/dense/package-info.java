/** The Newton system of a program as one block, with one dense Schur matrix. */
@NullMarked
package org.silverpep.internal.sdp.dense;

import org.jspecify.annotations.NullMarked;
