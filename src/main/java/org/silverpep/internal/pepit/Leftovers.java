package org.silverpep.internal.pepit;

/**
 * Drops the coefficients that look like what is left when terms cancel in doubles. PEPit keeps
 * those, and nothing tells them for sure from true ones.
 */
final class Leftovers {
  /** Terms of about 1 leave a few ulps of 1, which is a number of this size with few bits. */
  private static final double FEW_ULPS = 1e-14;

  private static final int FEW_BITS = 6;

  /** Such a number stands out as a leftover only this far below the largest of its row. */
  private static final double GAP = 1e-3;

  private Leftovers() {}

  /** Returns an expression without the products whose weights may be leftovers. */
  static ExpandedSum swept(ExpandedSum sum) {
    double[] sizes =
        sum.products().keys().mapToDouble(key -> Math.abs(sum.get(key))).sorted().toArray();
    double largest = sizes.length == 0 ? 0 : sizes[sizes.length - 1];
    double limit = InvariantMoves.ROUNDING * largest;
    for (double size : sizes) {
      double bits = Math.scalb(size, FEW_BITS - 1 - Math.getExponent(size));
      if (size <= Math.min(FEW_ULPS, GAP * largest) && bits == Math.rint(bits)) {
        limit = Math.max(limit, size);
      }
    }
    double least = limit;
    return sum.only(key -> !ExpandedSum.isProduct(key) || Math.abs(sum.get(key)) > least);
  }
}
