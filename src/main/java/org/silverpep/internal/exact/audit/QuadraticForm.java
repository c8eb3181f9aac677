package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;

/**
 * Decides whether a sum of inner products is never negative, without multiplying it out.
 *
 * <p>The vectors are taken from the newest to the oldest. A sum is replaced by its parts, and a
 * basis vector is eliminated as in a Cholesky factorisation. Only the vectors that link the past to
 * the future are held at a time, so a run whose proof is a chain costs time in proportion to its
 * length. Each vector is scaled by a typical length, which decides whether the test succeeds but
 * never whether a success is valid.
 */
final class QuadraticForm {
  /** The most vectors held at a time: some 270 MB. */
  private static final int MOST_HELD = 4096;

  /** An estimate forgives this many times the bound on the rounding errors. */
  private static final double FORGIVEN = 4;

  /** A sum that is zero up to rounding is scaled as if it were this long beside its parts. */
  private static final int SHORTEST_SUM = -60;

  /** A multiple of a scaled vector. */
  private record Term(DD weight, Node node) {}

  /** A basis vector or a sum, divided by a power of two. */
  private static final class Node {
    /** Its newest basis vector, and then a number that is greater than any of its parts'. */
    final int newest;

    final long rank;
    final int exponent;
    final List<Term> parts;

    /** Its products with itself and with older nodes. */
    final List<Term> products = new ArrayList<>();

    /** The magnitudes of the products that it is in. */
    double magnitude;

    int uses;
    int slot = -1;

    Node(int newest, long rank, int exponent, List<Term> parts) {
      this.newest = newest;
      this.rank = rank;
      this.exponent = exponent;
      this.parts = parts;
    }
  }

  private static final Comparator<Node> OLDEST_FIRST =
      Comparator.<Node>comparingInt(node -> node.newest).thenComparingLong(node -> node.rank);

  private final Node zero = new Node(-1, 0, 0, List.of());
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Node> basis = new HashMap<>();
  private final Map<Integer, Vec> replaced;
  private final ToDoubleFunction<Vec> length;
  private final Evaluator<Node> graph;

  /** The exponent of the largest product at the typical lengths, which all are divided by. */
  private int largest = Integer.MIN_VALUE;

  /**
   * Prepares the test of some products.
   *
   * @param replaced what some basis vectors are taken to be: zero, or a sum of older ones
   * @param length gives a vector's typical length
   */
  QuadraticForm(
      List<ExactExpr.Product> products, Map<Integer, Vec> replaced, ToDoubleFunction<Vec> length) {
    this.replaced = replaced;
    this.length = length;
    graph =
        new Evaluator<>(
            this::basis, (vector, parts) -> sum(vector, parts, length.applyAsDouble(vector)));
    for (ExactExpr.Product term : products) {
      Node left = graph.of(term.left());
      Node right = graph.of(term.right());
      if (left.newest >= 0 && right.newest >= 0) {
        left.uses++;
        right.uses++;
        largest = Math.max(largest, term.weight().magnitude() + left.exponent + right.exponent);
      }
    }
    for (ExactExpr.Product term : products) {
      Node left = graph.of(term.left());
      Node right = graph.of(term.right());
      if (left.newest >= 0 && right.newest >= 0) {
        DD weight = Rounding.of(term.weight().shifted(left.exponent + right.exponent - largest));
        left.magnitude += Math.abs(weight.hi());
        right.magnitude += Math.abs(weight.hi());
        boolean newer = OLDEST_FIRST.compare(left, right) > 0;
        (newer ? left : right).products.add(new Term(weight, newer ? right : left));
      }
    }
    List.copyOf(nodes).forEach(this::gatherPartners);
    nodes.sort(OLDEST_FIRST.reversed());
  }

  private Node basis(int k) {
    Vec other = replaced.get(k);
    return other != null
        ? graph.of(other)
        : basis.computeIfAbsent(
            k, unused -> node(k, exponent(length.applyAsDouble(Vec.basis(k)), 0), List.of()));
  }

  private static int exponent(double length, int otherwise) {
    return length > 0 && Double.isFinite(length) ? Math.getExponent(length) : otherwise;
  }

  private Node node(int newest, int exponent, List<Term> parts) {
    return node(newest, (long) nodes.size() << Integer.SIZE, exponent, parts);
  }

  private Node node(int newest, long rank, int exponent, List<Term> parts) {
    Node node = new Node(newest, rank, exponent, parts);
    nodes.add(node);
    return node;
  }

  private Node sum(Vec vector, List<Node> parts, double length) {
    int newest = -1;
    int longest = Integer.MIN_VALUE;
    for (int p = 0; p < parts.size(); p++) {
      if (parts.get(p).newest >= 0) {
        newest = Math.max(newest, parts.get(p).newest);
        longest = Math.max(longest, parts.get(p).exponent + Math.getExponent(vector.weight(p)));
      }
    }
    if (newest < 0) {
      return zero;
    }
    int exponent = Math.max(longest + SHORTEST_SUM, exponent(length, Integer.MIN_VALUE));
    List<Term> terms = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      Node part = parts.get(p);
      if (part.newest >= 0) {
        part.uses++;
        terms.add(new Term(DD.of(Math.scalb(vector.weight(p), part.exponent - exponent)), part));
      }
    }
    return node(newest, exponent, terms);
  }

  /**
   * Keeps the front small. Of a node's partners, each that is used less than it is goes into one
   * running sum, so that the last point's products with every gradient take a single slot.
   */
  private void gatherPartners(Node node) {
    List<Term> rare = new ArrayList<>();
    node.products.removeIf(term -> term.node.uses < node.uses && rare.add(term));
    rare.sort(Comparator.comparing(Term::node, OLDEST_FIRST));
    Term sum = null;
    for (Term term : rare) {
      if (sum == null) {
        sum = term;
      } else {
        int exponent = exponent(Math.abs(sum.weight.hi()) + Math.abs(term.weight.hi()), 0);
        List<Term> parts =
            List.of(
                new Term(sum.weight.scalb(-exponent), sum.node),
                new Term(term.weight.scalb(-exponent), term.node));
        Node longer = node(term.node.newest, term.node.rank + nodes.size(), 0, parts);
        sum = new Term(DD.ONE.scalb(exponent), longer);
      }
    }
    if (sum != null) {
      node.products.add(sum);
    }
  }

  /** Returns true only if the sum is positive wherever it holds a vector that is not zero. */
  boolean isProvedPositive() {
    return eliminate(new EliminationFront(-1), 0);
  }

  /**
   * Tests whether the sum is never negative, up to rounding, once each product {@code w <u, v>} has
   * gained {@code share |w| (|u|^2 + |v|^2) / 2}, with u and v divided by their typical lengths.
   *
   * @return what the rounding that was forgiven is worth at those lengths; infinity on failure
   */
  double shortfallWithin(double share) {
    EliminationFront front = new EliminationFront(FORGIVEN);
    return eliminate(front, share)
        ? Math.scalb(4 * front.moved(), largest)
        : Double.POSITIVE_INFINITY;
  }

  private boolean eliminate(EliminationFront front, double share) {
    nodes.forEach(node -> node.slot = -1);
    for (Node node : nodes) {
      if (node.slot < 0 && node.products.isEmpty() && (share == 0 || node.magnitude == 0)) {
        continue;
      }
      int slot = slot(node, front);
      if (share > 0) {
        front.addProduct(slot, slot, DD.of(share * node.magnitude / 2));
      }
      for (Term product : node.products) {
        front.addProduct(slot, slot(product.node, front), product.weight);
      }
      if (front.size() + node.parts.size() > MOST_HELD) {
        return false;
      }
      if (!node.parts.isEmpty()) {
        for (Term part : node.parts) {
          front.settle(slot);
          front.substitute(slot, part.weight, slot(part.node, front));
        }
        front.close(slot);
      } else if (!front.eliminate(slot)) {
        return false;
      }
    }
    return true;
  }

  private static int slot(Node node, EliminationFront front) {
    if (node.slot < 0) {
      node.slot = front.open();
    }
    return node.slot;
  }
}
