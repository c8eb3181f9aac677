package org.silverpep.internal.exact;

import java.math.BigInteger;

/** A number that is known exactly. */
public interface Real {
  /** Returns -1, 0 or 1. */
  int signum();

  /** Returns the binary logarithm of the absolute value, to within a few units. */
  int magnitude();

  /** Returns the floor of {@code this * 2^shift}. */
  BigInteger floor(int shift);
}
