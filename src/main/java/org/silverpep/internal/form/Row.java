package org.silverpep.internal.form;

/** The condition that an expression is at most zero, or is zero. */
public record Row(Name name, Expr excess, boolean equality) {}
