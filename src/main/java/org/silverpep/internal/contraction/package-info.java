/** The search for a Lyapunov function of a repeated period, as ordinary models for the engine. */
@NullMarked
package org.silverpep.internal.contraction;

import org.jspecify.annotations.NullMarked;
