package org.silverpep.internal.sdp.newton;

import java.util.Arrays;
import org.silverpep.internal.sdp.program.Program;

/**
 * A program as the iteration sees it. Each semidefinite block is a program of its own, on scalars
 * that no other block has, and a row is the sum of its parts in the blocks.
 */
public final class Blocks {
  public final Program[] programs;

  /** For each block, the number of each of its rows in the whole, the objective last. */
  public final int[][] places;

  /** The number of constraints, which is also the index of the objective. */
  public final int size;

  /** How many rows only join blocks. */
  public final int links;

  /** Each block's first scalar, and last the number of all. */
  final int[] firstScalars;

  final double[] bound;
  final boolean[] equality;
  final boolean[] free;

  /** Joins blocks that number their scalars alike. */
  public Blocks(Program[] programs, int[][] places, int[] firstScalars, int size, int links) {
    this.firstScalars = firstScalars;
    this.programs = programs;
    this.places = places;
    this.size = size;
    this.links = links;
    free = programs[0].free;
    bound = new double[size + 1];
    equality = new boolean[size + 1];
    for (int k = 0; k < programs.length; k++) {
      for (int r = 0; r < places[k].length; r++) {
        bound[places[k][r]] += programs[k].rows.bound[r];
        equality[places[k][r]] = programs[k].rows.equality[r];
      }
    }
  }

  /** Returns a program as one block. */
  public static Blocks of(Program program) {
    int[] places = new int[program.size() + 1];
    Arrays.setAll(places, r -> r);
    return new Blocks(
        new Program[] {program},
        new int[][] {places},
        new int[] {0, program.free.length},
        program.size(),
        0);
  }

  /** Returns the objective's constant. */
  double offset() {
    return -bound[size];
  }

  /** Returns a zero matrix for each block. */
  double[][] matrices() {
    double[][] matrices = new double[programs.length][];
    for (int k = 0; k < programs.length; k++) {
      matrices[k] = new double[programs[k].order * programs[k].order];
    }
    return matrices;
  }
}
