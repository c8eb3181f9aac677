/**
 * Internal. A semidefinite program with low-rank rows, its solvers and the SDPA format. Nothing
 * here knows of performance estimation.
 */
@NullMarked
package org.silverpep.internal.sdp;

import org.jspecify.annotations.NullMarked;
