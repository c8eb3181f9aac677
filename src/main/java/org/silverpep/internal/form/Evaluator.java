package org.silverpep.internal.form;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Gives each {@link Vec} a value, once, from those of its parts. Long chains need no stack. */
public final class Evaluator<T> {
  private final IdentityHashMap<Vec, T> known = new IdentityHashMap<>();
  private final IntFunction<T> basis;
  private final BiFunction<Vec, List<T>, T> sum;

  /** Takes the value of each basis vector, and that of a sum from the values of its parts. */
  public Evaluator(IntFunction<T> basis, BiFunction<Vec, List<T>, T> sum) {
    this.basis = basis;
    this.sum = sum;
  }

  /** Returns the value of a vector. */
  public T of(Vec vector) {
    T value = known.get(vector);
    if (value != null) {
      return value;
    }
    Deque<Vec> waiting = new ArrayDeque<>();
    waiting.push(vector);
    while (!waiting.isEmpty()) {
      Vec next = waiting.element();
      List<T> values = new ArrayList<>();
      for (Vec part : next.parts()) {
        T found = known.get(part);
        if (found == null) {
          waiting.push(part);
        } else {
          values.add(found);
        }
      }
      if (values.size() == next.parts().size()) {
        waiting.pop();
        if (!known.containsKey(next)) {
          known.put(next, next.isBasis() ? basis.apply(next.newest()) : sum.apply(next, values));
        }
      }
    }
    return Objects.requireNonNull(known.get(vector));
  }
}
