package org.silverpep.internal.form;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A performance estimation problem: over the Gram matrix of some vectors, and some scalars,
 * maximise the least of the metrics subject to the rows and to those of the families.
 *
 * @param vectors the number of basis vectors
 * @param points the basis vectors that are places, which move together if the origin does
 * @param scalars the number of scalars
 * @param nonNegative the scalars that are at least zero; the others are free
 * @param rows the rows that are written out
 * @param families the functions whose rows are made on demand, none of them without samples
 * @param metrics at least one expression; several have the rows metric(0) and on
 * @param relaxations the functions, operators and steps whose rows are only necessary. With any,
 *     the value is only an upper bound on the method's worst case
 */
public record Form(
    int vectors,
    BitSet points,
    int scalars,
    BitSet nonNegative,
    List<Row> rows,
    List<Family> families,
    List<Expr> metrics,
    List<String> relaxations) {

  /** Returns this form with other conditions. */
  public Form with(List<Row> otherRows, List<Family> otherFamilies) {
    return new Form(
        vectors,
        points,
        scalars,
        nonNegative,
        List.copyOf(otherRows),
        List.copyOf(otherFamilies),
        metrics,
        relaxations);
  }

  /** Returns this form with other metrics. */
  public Form maximising(List<Expr> others) {
    return new Form(vectors, points, scalars, nonNegative, rows, families, others, relaxations);
  }

  /** Returns the form whose feasible points are the rays of this one. */
  public Form withoutConstants() {
    UnaryOperator<Expr> cut = sum -> new Expr(sum.products(), sum.scalars(), 0);
    return with(
            rows.stream()
                .map(row -> new Row(row.name(), cut.apply(row.excess()), row.equality()))
                .toList(),
            families.stream().map(family -> family.withValues(cut)).toList())
        .maximising(metrics.stream().map(cut).toList());
  }

  /** Returns this form with a further relaxation. */
  public Form relaxed(String what) {
    List<String> more = Stream.concat(relaxations.stream(), Stream.of(what)).distinct().toList();
    return new Form(vectors, points, scalars, nonNegative, rows, families, metrics, more);
  }

  /** Passes on each expression that is written out: of the rows, the samples and the metrics. */
  public void forEachExpression(Consumer<Expr> sink) {
    rows.forEach(row -> sink.accept(row.excess()));
    families.forEach(family -> family.samples().forEach(sample -> sink.accept(sample.value())));
    metrics.forEach(sink);
  }

  /** Passes on each vector of a sample or of a product, perhaps many times. */
  public void forEachVector(Consumer<Vec> sink) {
    for (Family family : families) {
      for (Family.Probe sample : family.samples()) {
        sink.accept(sample.x());
        sink.accept(Objects.requireNonNullElse(sample.gradient(), Vec.ZERO));
      }
    }
    forEachExpression(
        expression ->
            expression
                .products()
                .forEach(
                    product -> {
                      sink.accept(product.left());
                      sink.accept(product.right());
                    }));
  }

  /** Returns about how many rows there are, with those of the families. */
  public double size() {
    double size = rows.size() + metrics.size() - 1;
    for (Family family : families) {
      size += Math.pow(family.samples().size() - 1, 2);
    }
    return size;
  }
}
