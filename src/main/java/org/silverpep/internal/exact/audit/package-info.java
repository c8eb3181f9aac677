/**
 * The auditor: the one part that turns a solver's point, multipliers or ray into an end of a
 * bracket. It reads the model as its user stated it, and nothing of the solver or the presolve.
 */
@NullMarked
package org.silverpep.internal.exact.audit;

import org.jspecify.annotations.NullMarked;
