package org.silverpep.internal.exact.audit;

import org.silverpep.internal.form.Name;

/** The condition that an expression is at most zero, or is zero. */
public record StatedRow(Name name, ExactExpr excess, boolean equality) {}
