package org.silverpep.model;

import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;

/** An inequality or equality between expressions. It has no effect until a problem requires it. */
public final class Constraint {
  /** What is at most zero, or zero. */
  final Expression excess;

  final boolean equality;

  Constraint(Expression excess, boolean equality) {
    this.excess = excess;
    this.equality = equality;
  }

  Row row(Name name) {
    return new Row(name, excess.sum, equality);
  }
}
