/**
 * Proximal gradient descent on real functions. An objective is a {@link
 * org.silverpep.simulation.SmoothTerm} plus a {@link org.silverpep.simulation.ProximableTerm}, and
 * users can implement both. Nothing here uses the semidefinite program, so a run is independent
 * evidence for a rate.
 */
@NullMarked
package org.silverpep.simulation;

import org.jspecify.annotations.NullMarked;
