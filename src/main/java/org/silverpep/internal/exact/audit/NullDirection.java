package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;

/**
 * A move of the basis vectors, each by its entry times one vector, that is meant to change no row.
 * The move of all points together is one. It can bring the pivot to zero.
 */
public record NullDirection(int pivot, Sparse entries) {
  /** Returns whether, in exact arithmetic, the move leaves some products unchanged everywhere. */
  boolean keeps(List<ExactExpr.Product> products) {
    // Each vector is listed after its parts.
    List<Vec> vectors = new ArrayList<>();
    Evaluator<Rational> moves =
        new Evaluator<>(
            entries::get,
            (vector, parts) -> {
              vectors.add(vector);
              Rational sum = Rational.ZERO;
              for (int p = 0; p < parts.size(); p++) {
                Rational part = parts.get(p);
                sum = part.isZero() ? sum : sum.plus(Rational.of(vector.weight(p)).times(part));
              }
              return sum;
            });
    // The products change by the move's product with this sum of vectors, which must cancel.
    IdentityHashMap<Vec, Rational> pending = new IdentityHashMap<>();
    Sparse onBasis = new Sparse();
    BiConsumer<Vec, Rational> add =
        (vector, weight) -> {
          if (vector.isBasis()) {
            onBasis.add(vector.newest(), weight);
          } else if (!weight.isZero()) {
            pending.merge(vector, weight, Rational::plus);
          }
        };
    for (ExactExpr.Product term : products) {
      add.accept(term.right(), term.weight().times(moves.of(term.left())));
      add.accept(term.left(), term.weight().times(moves.of(term.right())));
    }
    for (int k = vectors.size() - 1; k >= 0; k--) {
      Vec vector = vectors.get(k);
      Rational weight = pending.getOrDefault(vector, Rational.ZERO);
      for (int p = 0; !weight.isZero() && p < vector.parts().size(); p++) {
        add.accept(vector.parts().get(p), weight.times(Rational.of(vector.weight(p))));
      }
    }
    return onBasis.isZero();
  }
}
