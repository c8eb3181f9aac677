package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.silverpep.internal.pepit.InvariantMoves.Equation;
import org.silverpep.internal.pepit.PepitProblem.Sample;

/**
 * Finds the moves that change no row: adding one vector to all the points, one number to all the
 * values, or a linear term to a function.
 *
 * <p>In rows that were multiplied out such a move cancels only up to PEPit's rounding, and taken
 * far enough that rounding makes any problem unbounded. So for each move, one unknown is set to
 * zero. A move m adds m_k w to each basis vector k, for any vector w. A family allows it if it
 * moves all its points alike, and all its gradients alike. Its values then rise by {@code (g_a . m)
 * <w, x - x_a>}, where a is its anchor.
 */
final class Symmetries {
  /** The term {@code factor * otherFactor * (vector . m)} of an equation. */
  private record Term(double factor, double otherFactor, ExpandedSum vector) {}

  /** The sample whose value a scalar is, and its family's anchor. */
  private record Owner(ExpandedSum x, Sample anchor) {}

  private final PepitProblem problem;
  private final List<RecoveredFamily> families;
  private final List<ExpandedSum> written;
  private final ChangeOfBasis scalars;
  private final Map<Long, Owner> owners = new HashMap<>();

  /** The gradients that must not move, as the values of their families cannot follow. */
  private final List<ExpandedSum> fixed = new ArrayList<>();

  /** Takes the expressions that belong to no family, and the scalars in the form's unknowns. */
  Symmetries(
      PepitProblem problem,
      List<RecoveredFamily> families,
      List<ExpandedSum> written,
      ChangeOfBasis scalars) {
    this.problem = problem;
    this.families = families;
    this.written = written;
    this.scalars = scalars;
    Map<Long, Integer> uses = new HashMap<>();
    for (RecoveredFamily family : families) {
      family.samples().stream()
          .map(sample -> List.of(sample.x(), sample.value()))
          .distinct()
          .flatMapToLong(pair -> scalars.image(pair.get(1)).keys())
          .forEach(key -> uses.merge(key, 1, Integer::sum));
    }
    families.forEach(family -> findOwners(family, uses));
  }

  private void findOwners(RecoveredFamily family, Map<Long, Integer> uses) {
    Sample anchor = family.anchor();
    Map<Long, Owner> own = new HashMap<>();
    for (Sample sample : family.samples()) {
      long value = scalars.image(sample.value()).sole();
      if (value >= 0 && uses.getOrDefault(value, 0) == 1) {
        own.put(value, new Owner(sample.x(), anchor));
      } else if (!sample.x().equals(anchor.x())) {
        fixed.add(anchor.gradient());
        return;
      }
    }
    owners.putAll(own);
  }

  /** Returns basis vectors of PEPit's that can all be set to zero: the anchors', where possible. */
  List<Integer> idleVectors(RemovedRounding rounding) {
    Set<Integer> unknowns = new LinkedHashSet<>();
    for (RecoveredFamily family : families) {
      for (ExpandedSum vector : List.of(family.anchor().x(), family.anchor().gradient())) {
        if (vector.size() == 1) {
          unknowns.add((int) vector.key(0));
        }
      }
    }
    IntStream.range(0, problem.vectors()).forEach(unknowns::add);
    return InvariantMoves.idle(List.copyOf(unknowns), this::forEachVectorEquation, rounding);
  }

  /** Returns function values, among the form's scalars, that can all be set to zero. */
  List<Integer> idleScalars(RemovedRounding rounding) {
    List<Sample> samples = new ArrayList<>();
    families.forEach(family -> samples.add(family.anchor()));
    problem.functions().forEach(function -> samples.addAll(function.samples()));
    List<Integer> unknowns =
        samples.stream()
            .flatMapToLong(sample -> scalars.image(sample.value()).keys())
            .filter(ExpandedSum::isUnknown)
            .mapToObj(key -> (int) key)
            .distinct()
            .toList();
    return InvariantMoves.idle(unknowns, this::forEachScalarEquation, rounding);
  }

  private void forEachScalarEquation(Consumer<Equation> sink) {
    for (RecoveredFamily family : families) {
      ExpandedSum anchor = scalars.image(family.anchor().value());
      family.samples().forEach(sample -> sink.accept(alike(scalars.image(sample.value()), anchor)));
    }
    written.forEach(sum -> sink.accept(alike(linearPart(sum), ExpandedSum.ZERO)));
  }

  private void forEachVectorEquation(Consumer<Equation> sink) {
    fixed.forEach(gradient -> sink.accept(alike(gradient, ExpandedSum.ZERO)));
    for (RecoveredFamily family : families) {
      Sample anchor = family.anchor();
      family.samples().forEach(sample -> sink.accept(alike(sample.gradient(), anchor.gradient())));
      family.samples().forEach(sample -> sink.accept(alike(sample.x(), anchor.x())));
    }
    for (RecoveredFamily family : families) {
      family.samples().forEach(sample -> forEachColumn(sample.value().products(), sink));
    }
    written.forEach(sum -> forEachColumn(sum, sink));
  }

  /** Passes on, for each basis vector, the weight of its product with w in an expression. */
  private void forEachColumn(ExpandedSum sum, Consumer<Equation> sink) {
    Map<Long, List<Term>> columns = new TreeMap<>();
    sum.columns().forEach((k, column) -> terms(columns, k).add(new Term(2, 1, column)));
    ExpandedSum linear = linearPart(sum);
    for (int t = 0; t < linear.size(); t++) {
      Owner owner = owners.get(linear.key(t));
      if (owner != null && owner.anchor.gradient().size() > 0) {
        addTilt(columns, linear.weight(t), owner.x, owner.anchor.gradient());
        addTilt(columns, -linear.weight(t), owner.anchor.x(), owner.anchor.gradient());
      }
    }
    columns.forEach((k, terms) -> sink.accept(move -> miss(terms, move, sum, k)));
  }

  private static void addTilt(
      Map<Long, List<Term>> columns, double weight, ExpandedSum x, ExpandedSum gradient) {
    for (int t = 0; t < x.size(); t++) {
      terms(columns, x.key(t)).add(new Term(weight, x.weight(t), gradient));
    }
  }

  private static List<Term> terms(Map<Long, List<Term>> columns, long k) {
    return columns.computeIfAbsent(k, unused -> new ArrayList<>());
  }

  private ExpandedSum linearPart(ExpandedSum sum) {
    return scalars.image(sum.only(ExpandedSum::isUnknown));
  }

  private static Equation alike(ExpandedSum one, ExpandedSum other) {
    List<Term> terms = List.of(new Term(1, 1, one), new Term(-1, 1, other));
    return move -> miss(terms, move);
  }

  private static CompensatedSum miss(List<Term> terms, ExpandedSum move) {
    CompensatedSum miss = new CompensatedSum();
    for (Term term : terms) {
      for (int t = 0; t < move.size(); t++) {
        double weight = term.vector.get(move.key(t));
        if (weight != 0) {
          miss.add(term.factor, term.otherFactor, weight, move.weight(t));
        }
      }
    }
    return miss;
  }

  /** The weights of two squares show how large the terms were that went into their product's. */
  private static CompensatedSum miss(List<Term> terms, ExpandedSum move, ExpandedSum sum, long k) {
    CompensatedSum miss = miss(terms, move);
    double length = root(sum, k);
    for (int t = 0; length > 0 && t < move.size(); t++) {
      miss.allow(length * root(sum, move.key(t)) * Math.abs(move.weight(t)));
    }
    return miss;
  }

  private static double root(ExpandedSum sum, long k) {
    return Math.sqrt(Math.abs(sum.get(ExpandedSum.product(k, k))));
  }
}
