package org.silverpep.internal.sdp.chordal;

import static org.silverpep.internal.sdp.program.ProgramBuilder.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.newton.Blocks;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;
import org.silverpep.internal.sdp.program.Rows;
import org.silverpep.internal.sdp.program.Scale;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * A program as a chain of small blocks. Each has the rows of its segment and copies of the scalars
 * that live there. Links, which are equality rows, make neighbours agree on the products of what
 * they share and on those copies. Any point of the program gives one of the chain, so the links
 * cancel in the dual and the other multipliers are a proof for the program.
 *
 * <p>The program's rows keep their numbers, and the links follow. A block lists its own rows, then
 * the links away from the {@link #middle}, then those towards it: the order of their elimination.
 */
public final class Chain {
  final Program program;
  final Scale scale;
  final BlockBases bases;
  final Blocks blocks;

  /** For each block, how many of the program's rows it has. */
  final int[] own;

  /** For each cut, with both ends, how many links cross it. */
  final int[] links;

  /** The block at which the eliminations from both ends meet. */
  final int middle;

  /** For each copy, the program's scalar. */
  final int[] originals;

  private final Segments segments;
  private final List<Map<Integer, Integer>> copies = new ArrayList<>();
  private final List<List<Integer>> rows = new ArrayList<>();
  private final int[] firstLinks;

  /** Returns the chain, or null if it does not reproduce the program to within rounding. */
  public static @Nullable Chain of(Segments segments, Scale scale, Deadline deadline) {
    BlockBases bases = BlockBases.of(segments, scale.lengths, deadline);
    return bases != null && bases.error(scale.lengths) <= Tuning.REPRODUCED
        ? new Chain(segments, scale, bases, deadline)
        : null;
  }

  private Chain(Segments segments, Scale scale, BlockBases bases, Deadline deadline) {
    this.segments = segments;
    this.scale = scale;
    this.bases = bases;
    program = segments.timeline.program;
    int count = segments.count();
    for (int k = 0; k < count; k++) {
      copies.add(new LinkedHashMap<>());
      rows.add(new ArrayList<>());
    }
    for (int r = 0; r < program.size(); r++) {
      rows.get(segments.at(segments.timeline.rows[r])).add(r);
    }
    own = rows.stream().mapToInt(List::size).toArray();
    originals = copyScalars();
    links = new int[count + 1];
    firstLinks = new int[count + 1];
    firstLinks[0] = program.size();
    for (int cut = 1; cut <= count; cut++) {
      int shared = bases.bases[cut - 1].sharedAfter().length;
      links[cut] = shared * (shared + 1) / 2 + crossing(cut).size();
      firstLinks[cut] = firstLinks[cut - 1] + links[cut - 1];
    }
    middle = middle();
    boolean[] free = new boolean[originals.length];
    for (int j = 0; j < free.length; j++) {
      free[j] = program.free[originals[j]];
    }
    Program[] programs = new Program[count];
    int[][] places = new int[count][];
    int[] firstScalars = new int[count + 1];
    for (int k = 0; k < count; k++) {
      deadline.check();
      firstScalars[k + 1] = firstScalars[k] + copies.get(k).size();
      Writer writer = new Writer(k);
      programs[k] = writer.write(free);
      places[k] = writer.places.build().toArray();
    }
    blocks =
        new Blocks(
            programs, places, firstScalars, firstLinks[count], firstLinks[count] - program.size());
  }

  private int[] copyScalars() {
    RowTimes.Span span = segments.timeline.scalars;
    for (int j = 0; j < program.free.length; j++) {
      for (int k = segments.at(span.first[j]); k <= segments.at(span.last[j]); k++) {
        copies.get(k).put(j, 0);
      }
    }
    List<Integer> all = new ArrayList<>();
    for (Map<Integer, Integer> block : copies) {
      for (Map.Entry<Integer, Integer> copy : block.entrySet()) {
        copy.setValue(all.size());
        all.add(copy.getKey());
      }
    }
    return all.stream().mapToInt(j -> j).toArray();
  }

  /** Returns the scalars that live on both sides of a cut. */
  private List<Integer> crossing(int cut) {
    return cut == 0 || cut == copies.size()
        ? List.of()
        : copies.get(cut).keySet().stream().filter(copies.get(cut - 1)::containsKey).toList();
  }

  /** Returns the block at which the two threads that eliminate links have equal work. */
  private int middle() {
    double[] before = new double[own.length + 1];
    for (int k = 0; k < own.length; k++) {
      before[k + 1] = before[k] + Math.pow(links[k] + links[k + 1] + own[k], 2);
    }
    int k = 0;
    while (before[k + 1] < before[own.length] / 2) {
      k++;
    }
    return k;
  }

  /** Writes the program of one block. */
  private final class Writer {
    final IntStream.Builder places = IntStream.builder();

    private final int block;
    private final BlockBasis basis;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final Map<Integer, Integer> vectors = new HashMap<>();
    private final Rows all = program.rows;

    Writer(int block) {
      this.block = block;
      basis = bases.bases[block];
    }

    Program write(boolean[] free) {
      for (int r : rows.get(block)) {
        for (int t = all.termStart[r]; t < all.termStart[r + 1]; t++) {
          term(t);
        }
        for (int e = all.scalarStart[r]; e < all.scalarStart[r + 1]; e++) {
          builder.scalar(all.scalarWeight[e], copy(all.scalar[e]));
        }
        builder.constraint(all.bound[r], all.equality[r]);
        places.add(r);
      }
      link(block <= middle ? block : block + 1);
      link(block <= middle ? block + 1 : block);
      RowTimes timeline = segments.timeline;
      for (int t = all.termStart[program.size()]; t < all.terms; t++) {
        if (segments.at(timeline.timeOfTerm(t)) == block) {
          term(t);
        }
      }
      for (int e = all.scalarStart[program.size()]; e < all.entries; e++) {
        if (segments.at(timeline.scalars.last[all.scalar[e]]) == block) {
          builder.scalar(all.scalarWeight[e], copy(all.scalar[e]));
        }
      }
      places.add(firstLinks[own.length]);
      return builder.maximise(block == 0 ? program.offset() : 0, basis.order(), free);
    }

    private void link(int cut) {
      double sign = cut == block ? -1 : 1;
      double[][] shared = cut == block ? basis.sharedBefore() : basis.sharedAfter();
      int[] states = new int[shared.length];
      for (int s = 0; s < states.length; s++) {
        states[s] = builder.vector(shared[s]);
        for (int t = 0; t <= s; t++) {
          builder.term(sign, states[s], states[t], ZERO);
          builder.constraint(0, true);
        }
      }
      for (int scalar : crossing(cut)) {
        builder.scalar(sign, copy(scalar));
        builder.constraint(0, true);
      }
      for (int l = 0; l < links[cut]; l++) {
        places.add(firstLinks[cut] + l);
      }
    }

    private void term(int t) {
      builder.term(all.weight[t], vector(all.left[t]), vector(all.plus[t]), vector(all.minus[t]));
    }

    private int vector(int vector) {
      return program.table.values[vector].length == 0
          ? ZERO
          : vectors.computeIfAbsent(vector, v -> builder.vector(basis.vector(program.table, v)));
    }

    private int copy(int scalar) {
      return Objects.requireNonNull(copies.get(block).get(scalar));
    }
  }
}
