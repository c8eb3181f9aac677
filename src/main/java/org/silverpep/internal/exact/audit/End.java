package org.silverpep.internal.exact.audit;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.Rational;

/** One end of a bracket, with its evidence. Only a theorem or this package can make one. */
public final class End {
  /** The lack of a lower end. */
  public static final End NO_LOWER = new End(null, Double.NEGATIVE_INFINITY, null);

  /** The lack of an upper end. */
  public static final End NO_UPPER = new End(null, Double.POSITIVE_INFINITY, null);

  private final @Nullable Rational exact;
  private final double value;
  private final @Nullable EvidenceKind evidence;

  private End(@Nullable Rational exact, double value, @Nullable EvidenceKind evidence) {
    this.exact = exact;
    this.value = value;
    this.evidence = evidence;
  }

  /** Returns the end that a theorem gives. */
  public static End proved(double value) {
    return of(value, EvidenceKind.PROVED);
  }

  static End of(double value, EvidenceKind evidence) {
    return new End(null, value, evidence);
  }

  static End lower(Rational value, EvidenceKind evidence) {
    double rounded = Math.min(Double.MAX_VALUE, 0 - roundedUp(value.negate()));
    return Double.isFinite(rounded) ? new End(value, rounded, evidence) : NO_LOWER;
  }

  static End upper(Rational value, EvidenceKind evidence) {
    double rounded = Math.max(-Double.MAX_VALUE, roundedUp(value));
    return Double.isFinite(rounded) ? new End(value, rounded, evidence) : NO_UPPER;
  }

  private static double roundedUp(Rational value) {
    double rounded = value.rounded();
    while (Double.isFinite(rounded) && value.exceeds(Rational.of(rounded))) {
      rounded = Math.nextUp(rounded);
    }
    return rounded + 0.0;
  }

  /** Returns the end, rounded outward. */
  public double value() {
    return value;
  }

  /** Returns the end less a number, which keeps the digits that a large constant would take. */
  public double less(double constant) {
    return exact == null || constant == 0
        ? value - constant
        : exact.minus(Rational.of(constant)).rounded();
  }

  /** Returns what the end rests on, or null if there is no such end. */
  public @Nullable EvidenceKind evidence() {
    return evidence;
  }

  /** Returns whether there is such an end. */
  public boolean exists() {
    return evidence != null;
  }

  /** Returns whether there is such an end, and it is no estimate. */
  public boolean isRigorous() {
    return exists() && evidence != EvidenceKind.ESTIMATED;
  }

  @Override
  public String toString() {
    return value + " (" + evidence + ")";
  }
}
