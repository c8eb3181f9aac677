package org.silverpep.internal.search.sweep;

/**
 * Every count-th point of a grid. Dealing them out in turn gives each shard a like share of work.
 */
public record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(0, 1);

  public Shard {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "the shard is " + index + "/" + count + ", but I/N needs 0 <= I < N");
    }
  }

  int size(int points) {
    return points > index ? (points - index - 1) / count + 1 : 0;
  }

  int point(int place) {
    return index + place * count;
  }

  int place(int point) {
    return point / count;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
