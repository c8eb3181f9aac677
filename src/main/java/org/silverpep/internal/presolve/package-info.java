/** Reversible steps that turn a form into a program that a solver can close. */
@NullMarked
package org.silverpep.internal.presolve;

import org.jspecify.annotations.NullMarked;
