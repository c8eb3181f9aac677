package org.silverpep.internal.pepit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/** PEPit's vectors, or its scalars, written in the unknowns of the form. */
final class ChangeOfBasis {
  private final ExpandedSum[] images;

  private final RemovedRounding rounding;

  ChangeOfBasis(int count, RemovedRounding rounding) {
    this.rounding = rounding;
    images = new ExpandedSum[count];
    Arrays.setAll(images, ExpandedSum::of);
  }

  /** Returns one of PEPit's sums in the form's unknowns. Its products stay as they are. */
  ExpandedSum image(ExpandedSum sum) {
    ExpandedSum.Builder image = new ExpandedSum.Builder();
    for (int t = 0; t < sum.size(); t++) {
      if (ExpandedSum.isUnknown(sum.key(t))) {
        image.add(sum.weight(t), images[(int) sum.key(t)]);
      } else {
        image.add(sum.key(t), sum.weight(t));
      }
    }
    return image.build(rounding);
  }

  /** Puts a sum in place of one of the form's unknowns. */
  void replace(int unknown, ExpandedSum sum) {
    for (int k = 0; k < images.length; k++) {
      double weight = images[k].get(unknown);
      if (weight != 0) {
        images[k] =
            new ExpandedSum.Builder()
                .add(1, images[k].only(key -> key != unknown))
                .add(weight, sum)
                .build(rounding);
      }
    }
  }

  /** Puts a quotient in its place. */
  void replace(int unknown, ExpandedSum sum, double divisor) {
    ExpandedSum quotient = sum.over(divisor);
    if (!new ExpandedSum.Builder().add(divisor, quotient).is(sum)) {
      rounding.add(Kind.SUMS);
    }
    replace(unknown, quotient);
  }

  /**
   * Changes the basis so that as many as possible of some sums are unknowns of their own. PEPit
   * gives that role to the gradient of f + h, say, and the shift needs it for that of f.
   */
  void isolate(List<ExpandedSum> sums, IntPredicate available) {
    BitSet taken = new BitSet();
    sums.stream().mapToInt(sum -> image(sum).sole()).filter(k -> k >= 0).forEach(taken::set);
    for (ExpandedSum sum : sums) {
      ExpandedSum image = image(sum);
      if (image.keys().noneMatch(ExpandedSum::isProduct)) {
        image
            .keys()
            .filter(
                key ->
                    ExpandedSum.isUnknown(key)
                        && !taken.get((int) key)
                        && available.test((int) key))
            .max()
            .ifPresent(
                key -> {
                  ExpandedSum solved =
                      ExpandedSum.of(key).plus(-1, image.only(other -> other != key));
                  replace((int) key, solved, image.get(key));
                  taken.set((int) key);
                });
      }
    }
  }
}
