package org.silverpep.internal.presolve;

import org.silverpep.internal.form.Name;

/** The condition that a line is at most zero, or is zero. */
public record Condition(Name name, LinearFunction excess, boolean equality) {}
