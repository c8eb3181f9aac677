package org.silverpep.internal.input.binary;

/** Counts what one file unpacks to, and refuses it as soon as that is past a limit. */
final class Budget {
  private static final int MAX_UNPACKED_MEGABYTES = 256;

  private final int maxCells;
  private double bytes;
  private double cells;

  Budget(int maxCells) {
    this.maxCells = maxCells;
  }

  void unpack(long size) {
    bytes += (double) size;
    if (size < 0 || bytes > MAX_UNPACKED_MEGABYTES << 20) {
      throw new Refusal(
          ("it unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MiB")
              + "; save only what is needed");
    }
  }

  /** Counts an array of the given sizes. */
  void cells(long... shape) {
    double count = 1;
    for (long size : shape) {
      count *= (double) size;
    }
    cells += count;
    if (cells > maxCells) {
      throw new Refusal(
          "it is larger than the limit of " + maxCells + " cells; save only what is needed");
    }
  }
}
