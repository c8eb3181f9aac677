package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;

/** Makes the rows of one {@link Family}, after the substitution. */
final class FamilyRows {
  private static final DD MINUS = DD.ONE.negate();

  final Family family;
  final List<ShiftedSample> pieces;
  private final Substitution substitution;
  private final int anchor;

  /** The first of the basis vectors whose Gram matrix a quadratic's Hessian condition is. */
  private final int firstFactor;

  FamilyRows(Family family, Substitution substitution, int firstFactor) {
    this.family = family;
    this.substitution = substitution;
    this.firstFactor = firstFactor;
    pieces = substitution.pieces(family);
    anchor = family.samples().indexOf(family.anchor());
  }

  /** With mu = L the function is one known quadratic about its anchor. */
  boolean isRigid() {
    return family.curvature().range().isZero();
  }

  /** Returns how many basis vectors this adds. */
  int factors() {
    return family.quadratic() && !isRigid() ? pieces.size() - 1 : 0;
  }

  /** Returns the name of the row for which the sign of a piece's scalar stands. */
  Name signOf(ShiftedSample piece) {
    return new Name(family.name(), piece.number(), pieces.get(anchor).number());
  }

  void forEach(Selection selection, Consumer<Condition> sink) {
    if (isRigid()) {
      rigid(sink);
    } else if (family.quadratic()) {
      quadratic(sink);
    } else {
      pairs(selection, sink);
    }
  }

  private void pairs(Selection selection, Consumer<Condition> sink) {
    int[] numbers = new int[pieces.size()];
    Arrays.setAll(numbers, j -> pieces.get(j).number());
    for (int i = 0; i < numbers.length; i++) {
      ShiftedSample here = pieces.get(i);
      IntPredicate partners = selection.partners(family.name(), numbers[i]);
      for (int j = 0; j < numbers.length; j++) {
        boolean absent = j == anchor ? here.scalar() >= 0 : i == anchor && family.distant();
        if (i != j
            && !absent
            && partners.test(numbers[j])
            && pieces.get(j).bounding()
            && !family.drops(numbers[i], numbers[j])) {
          sink.accept(pair(here, pieces.get(j)));
        }
      }
    }
  }

  private Condition pair(ShiftedSample here, ShiftedSample there) {
    Name name = new Name(family.name(), here.number(), there.number());
    if (here.scalar() >= 0 && there.scalar() >= 0) {
      // Nothing can cancel here, and nearly all the rows of a long run are of this kind.
      Map<Integer, DD> heights = new LinkedHashMap<>(4);
      heights.put(there.scalar(), DD.ONE);
      heights.put(here.scalar(), MINUS);
      LinearFunction.Term term =
          new LinearFunction.Term(DD.ONE, there.slope(), here.at(), there.at());
      return new Condition(name, new LinearFunction(List.of(term), heights, DD.ZERO), false);
    }
    LinearFunctionSum excess =
        sum()
            .add(DD.ONE, there.height())
            .add(MINUS, here.height())
            .add(DD.ONE, there.slope(), here.at(), there.at());
    return new Condition(name, excess.line(), false);
  }

  private void rigid(Consumer<Condition> sink) {
    for (Probe sample : family.samples()) {
      Coordinates excess = substitution.excessGradient(family, sample);
      if (!excess.isZero()) {
        sink.accept(
            new Condition(
                name("gradient", sample.number(), Name.NONE),
                sum().add(DD.ONE, excess, excess).line(),
                false));
      }
      LinearFunction value = substitution.excessValue(family, sample);
      if (!value.equals(LinearFunction.ZERO)) {
        sink.accept(new Condition(name("value", sample.number(), Name.NONE), value, true));
      }
    }
  }

  private void quadratic(Consumer<Condition> sink) {
    List<ShiftedSample> others = new ArrayList<>(pieces);
    others.remove(anchor);
    for (ShiftedSample piece : family.distant() ? List.<ShiftedSample>of() : others) {
      LinearFunction excess =
          sum().add(DD.ONE, piece.height()).add(DD.of(-0.5), piece.slope(), piece.at()).line();
      sink.accept(new Condition(name("value", piece.number(), Name.NONE), excess, true));
    }
    List<Coordinates> factors =
        IntStream.range(0, others.size()).mapToObj(k -> Coordinates.unit(firstFactor + k)).toList();
    for (int i = 0; i < others.size(); i++) {
      for (int j = 0; j < others.size(); j++) {
        ShiftedSample here = others.get(i);
        LinearFunctionSum excess = sum().add(MINUS, factors.get(i), factors.get(j));
        if (family.distant()) {
          // Products with the vector to the minimiser are then free, and phi stands in for them.
          excess
              .add(DD.of(2), here.height())
              .add(DD.ONE, here.slope(), others.get(j).at(), here.at());
        } else {
          excess.add(DD.ONE, here.slope(), others.get(j).at());
        }
        sink.accept(
            new Condition(
                name("hessian", here.number(), others.get(j).number()), excess.line(), true));
      }
    }
  }

  private Name name(String label, int i, int j) {
    return new Name(family.name() + "." + label, i, j);
  }

  private LinearFunctionSum sum() {
    return substitution.lineSum();
  }
}
