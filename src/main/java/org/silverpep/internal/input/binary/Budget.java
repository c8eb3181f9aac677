package org.silverpep.internal.input.binary;

import org.silverpep.internal.io.Heap;

/** Counts what one file unpacks to, and refuses it as soon as that is past a limit. */
final class Budget {
  private static final int MAX_UNPACKED_MEGABYTES = 256;

  private final int maxCells;
  private double bytes;
  private double cells;
  private double held;

  Budget(int maxCells) {
    this.maxCells = maxCells;
  }

  void unpack(long size) {
    if (size < 0 || bytes + (double) size > MAX_UNPACKED_MEGABYTES << 20) {
      throw Refusal.tooLarge(
          ("it unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MiB")
              + "; save only what is needed");
    }
    bytes += (double) size;
  }

  /** Counts bytes that stay in memory. As much again is left for the work on them. */
  void hold(double size) {
    if (2 * (held + size) > Heap.size()) {
      throw Refusal.tooLarge(Heap.shortage(2 * (held + size)));
    }
    held += size;
  }

  /** Tells whether so many more cells are within the limit. */
  boolean fits(double count) {
    return cells + count <= maxCells;
  }

  /** Counts an array of the given sizes. */
  void cells(long... shape) {
    double count = 1;
    for (long size : shape) {
      count *= (double) size;
    }
    if (!fits(count)) {
      throw tooManyCells("it is");
    }
    cells += count;
  }

  Refusal tooManyCells(String subject) {
    return Refusal.tooLarge(
        subject + " larger than the limit of " + maxCells + " cells; save only what is needed");
  }
}
