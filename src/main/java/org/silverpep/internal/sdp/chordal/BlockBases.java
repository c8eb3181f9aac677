package org.silverpep.internal.sdp.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Rows;
import org.silverpep.internal.sdp.program.VectorTable;

/** Finds the coordinates of every block of a chain, and checks them against the program. */
final class BlockBases {
  final BlockBasis[] bases;

  private final Program program;

  private BlockBases(Segments segments) {
    program = segments.timeline.program;
    bases = new BlockBasis[segments.count()];
    Arrays.setAll(bases, k -> new BlockBasis(segments.cuts[k], segments.cuts[k + 1]));
  }

  /** Returns the bases, or null if too many vectors cross a cut. */
  static @Nullable BlockBases of(Segments segments, double[] lengths, Deadline deadline) {
    BlockBases found = new BlockBases(segments);
    RowTimes timeline = segments.timeline;
    Rows rows = found.program.rows;
    List<Set<Integer>> used = new ArrayList<>();
    for (int k = 0; k < segments.count(); k++) {
      used.add(new LinkedHashSet<>());
    }
    for (int r = 0; r < rows.count; r++) {
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        int time = r < timeline.rows.length ? timeline.rows[r] : timeline.timeOfTerm(t);
        Collections.addAll(used.get(segments.at(time)), rows.left[t], rows.plus[t], rows.minus[t]);
      }
    }
    States past = new States(found.program.table, lengths);
    States future = new States(found.program.table, lengths);
    for (int k = 0, back = used.size() - 1; k < used.size(); k++, back--) {
      deadline.check();
      BlockBasis early = found.bases[k];
      BlockBasis late = found.bases[back];
      early.past = past.count();
      late.future = future.count();
      used.get(k).forEach(v -> early.pastParts.put(v, past.of(v)));
      used.get(back).forEach(v -> late.futureParts.put(v, future.of(v)));
      double[][] nextPast =
          past.pass(early.first, early.end, v -> timeline.vectors.last[v] >= early.end);
      double[][] previousFuture =
          future.pass(late.first, late.end, v -> timeline.vectors.first[v] < late.first);
      if (nextPast == null || previousFuture == null) {
        return null;
      }
      early.nextPast = nextPast;
      late.previousFuture = previousFuture;
    }
    return found;
  }

  /**
   * Returns the largest relative difference between a vector of the program and its copy in a
   * block. Both are multiplied by one random point, from which the states follow as the links say.
   */
  double error(double[] lengths) {
    SplittableRandom random = new SplittableRandom(program.order);
    double[] point = new double[program.order];
    Arrays.setAll(
        point, i -> lengths[i] * (1 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1));
    VectorTable table = program.table;
    double[] values = new double[table.count()];
    double[] sizes = new double[table.count()];
    for (int v = 0; v < values.length; v++) {
      double[] entries = table.values[v];
      values[v] = Vectors.dot(entries, 0, point, table.from[v], entries.length);
      double size = 0;
      for (int i = 0; i < entries.length; i++) {
        size += Math.abs(entries[i] * point[table.from[v] + i]);
      }
      sizes[v] = Math.max(size, Double.MIN_NORMAL);
    }
    double[][] locals = localise(point);
    double error = 0;
    for (int k = 0; k < bases.length; k++) {
      for (int v : bases[k].pastParts.keySet()) {
        double copy = Vectors.dot(bases[k].vector(table, v), locals[k]);
        error = Math.max(error, Math.abs(copy - values[v]) / sizes[v]);
      }
    }
    return error;
  }

  /** Returns a point of the program's space in each block's coordinates. */
  private double[][] localise(double[] point) {
    double[][] locals = new double[bases.length][];
    for (int k = 0; k < bases.length; k++) {
      BlockBasis basis = bases[k];
      locals[k] = new double[basis.order()];
      System.arraycopy(point, basis.first, locals[k], basis.past, basis.end - basis.first);
      for (int s = 0; s < basis.past; s++) {
        locals[k][s] = Vectors.dot(bases[k - 1].nextPast[s], locals[k - 1]);
      }
    }
    for (int k = bases.length - 2; k >= 0; k--) {
      double[][] shared = bases[k + 1].sharedBefore();
      for (int s = 1; s <= bases[k].future; s++) {
        locals[k][locals[k].length - s] = Vectors.dot(shared[shared.length - s], locals[k + 1]);
      }
    }
    return locals;
  }

  /** Returns a square factor of each block where the whole X is diagonal, with these roots. */
  double[][] factors(double[] lengths) {
    double[][] factors = new double[bases.length][];
    for (int k = 0; k < bases.length; k++) {
      BlockBasis basis = bases[k];
      int order = basis.order();
      factors[k] = new double[order * order];
      for (int i = basis.first; i < basis.end; i++) {
        factors[k][(basis.past + i - basis.first) * (order + 1)] = lengths[i];
      }
      if (k > 0) {
        double[][] shared = bases[k - 1].sharedAfter();
        triangle(Arrays.copyOf(shared, basis.past), factors[k - 1], factors[k], order, 0);
      }
    }
    for (int k = bases.length - 2; k >= 0; k--) {
      double[][] shared = bases[k + 1].sharedBefore();
      int order = bases[k].order();
      triangle(
          Arrays.copyOfRange(shared, bases[k + 1].past, shared.length),
          factors[k + 1],
          factors[k],
          order,
          order - bases[k].future);
    }
    return factors;
  }

  /** Stores on a target's diagonal a triangular factor of the Gram matrix of some states. */
  private static void triangle(
      double[][] states, double[] factor, double[] target, int order, int at) {
    double[][] images = images(states, factor);
    for (int s = 0; s < images.length; s++) {
      double[] image = images[s];
      for (int t = 0; t < s; t++) {
        double along = Vectors.dot(image, images[t]);
        Vectors.add(-along, images[t], image);
        target[(at + s) * order + at + t] = along;
      }
      double length = Math.sqrt(Vectors.dot(image, image));
      target[(at + s) * (order + 1)] = length;
      Arrays.setAll(image, i -> image[i] / length);
    }
  }

  /** Returns some vectors times a square factor. */
  static double[][] images(double[][] vectors, double[] factor) {
    double[][] images = new double[vectors.length][];
    for (int s = 0; s < vectors.length; s++) {
      int order = vectors[s].length;
      images[s] = new double[order];
      for (int i = 0; i < order; i++) {
        Vectors.add(vectors[s][i], factor, i * order, images[s], 0, order);
      }
    }
    return images;
  }
}
