package org.silverpep.internal.audit;

import org.silverpep.internal.form.Name;

/** The condition that an expression is at most zero, or is zero. */
public record StatedRow(Name name, ExactExpr excess, boolean equality) {}
