package org.silverpep.internal.search.sweep;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A set of whole numbers, kept as runs. Rows finish nearly in order, so there are few. */
final class IndexSet {
  /** From the first number of each run to the one after its last. */
  private final NavigableMap<Integer, Integer> runs = new TreeMap<>();

  boolean contains(int place) {
    Map.Entry<Integer, Integer> run = runs.floorEntry(place);
    return run != null && place < run.getValue();
  }

  /** Adds a number, and returns whether it is new. */
  boolean add(int place) {
    if (contains(place)) {
      return false;
    }
    Map.Entry<Integer, Integer> before = runs.floorEntry(place);
    Integer after = runs.remove(place + 1);
    runs.put(
        before != null && before.getValue() == place ? before.getKey() : place,
        after == null ? place + 1 : after);
    return true;
  }
}
