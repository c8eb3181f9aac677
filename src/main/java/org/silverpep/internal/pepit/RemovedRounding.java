package org.silverpep.internal.pepit;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How a translation differs from the numbers that PEPit sent. */
final class RemovedRounding {
  enum Kind {
    CLASS("the conditions of a class were matched to a few ulps", false),
    PRODUCTS("inner products were factorised to a few ulps", false),
    SUMS("sums were collected to a few ulps", false),
    SYMMETRY("a shift that cancels to a few ulps was taken to change nothing", false),
    LOOSE_SYMMETRY("a shift that cancels to 1e-13 was taken to change nothing", true),
    MATRIX_SYMMETRY("a matrix that is symmetric to 1e-13 was taken as symmetric", true),
    LEFTOVERS("tiny coefficients were dropped, as the model has no finite value with them", true);

    private final String words;

    /** Whether more than the rounding of a few operations was removed. */
    private final boolean guess;

    Kind(String words, boolean guess) {
      this.words = words;
      this.guess = guess;
    }
  }

  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

  void add(Kind kind) {
    kinds.add(kind);
  }

  boolean isEmpty() {
    return kinds.isEmpty();
  }

  boolean isGuess() {
    return kinds.stream().anyMatch(kind -> kind.guess);
  }

  /** Returns what to tell the user, unless the translation is exact. */
  Optional<String> note() {
    String start =
        isGuess()
            ? "this is for a guess at the model without PEPit's rounding: "
            : "this is for the model without PEPit's rounding, not for its very doubles: ";
    return isEmpty()
        ? Optional.empty()
        : Optional.of(
            kinds.stream().map(kind -> kind.words).collect(Collectors.joining("; ", start, "")));
  }
}
