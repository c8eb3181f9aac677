/** Turns the solver's multipliers into ones that pass the exact check. No proof relies on it. */
@NullMarked
package org.silverpep.internal.repair;

import org.jspecify.annotations.NullMarked;
