package org.silverpep.model;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.form.Name;

/**
 * An unknown split of the space into orthogonal blocks, of any dimensions. Its conditions are
 * exact.
 */
public final class Partition {
  final String name;
  private final Problem problem;
  private final int size;

  /** The parts of each vector that was split into new unknowns. */
  private final List<List<Point>> splits = new ArrayList<>();

  private final Map<DoubleBuffer, List<Point>> known = new HashMap<>();

  Partition(Problem problem, String name, int size) {
    if (size < 1) {
      throw new IllegalArgumentException(
          "a partition has " + size + " blocks, but must have at least 1");
    }
    Interpolation.requireRows(pairs(size));
    this.problem = problem;
    this.name = name;
    this.size = size;
    known.put(problem.places.key(problem.origin()), Collections.nCopies(size, problem.origin()));
  }

  /** Returns the number of blocks. */
  public int size() {
    return size;
  }

  /** Returns the projection of a vector on a block. Blocks count from 0. */
  public Point block(Point x, int block) {
    problem.requireOwn(x.problem);
    if (block < 0 || block >= size) {
      throw new IllegalArgumentException(
          "there is no block " + block + "; those of " + name + " are 0 to " + (size - 1));
    }
    return known.computeIfAbsent(problem.places.key(x), key -> split(x)).get(block);
  }

  private List<Point> split(Point x) {
    Interpolation.requireRows(pairs(size) * Math.pow(splits.size() + 1, 2));
    List<Point> parts = new ArrayList<>();
    Point rest = x;
    for (int k = 1; k < size; k++) {
      Point part = problem.vector();
      parts.add(part);
      rest = rest.minus(part);
    }
    parts.add(rest);
    splits.add(parts);
    return parts;
  }

  private static double pairs(int size) {
    return size * (size - 1.0) / 2;
  }

  /** The row name.k.l(i,j) makes block k of the i-th vector orthogonal to block l of the j-th. */
  void state() {
    for (int k = 0; k < size; k++) {
      for (int l = k + 1; l < size; l++) {
        for (int i = 0; i < splits.size(); i++) {
          for (int j = 0; j < splits.size(); j++) {
            Constraint orthogonal = splits.get(i).get(k).dot(splits.get(j).get(l)).equalTo(0);
            problem.form.add(orthogonal.row(new Name(name + "." + k + "." + l, i, j)));
          }
        }
      }
    }
  }
}
