/** Searches over schedules: sweeps of a grid of parameters, and optimisation of the steps. */
@NullMarked
package org.silverpep.search;

import org.jspecify.annotations.NullMarked;
