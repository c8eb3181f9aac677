package org.silverpep.internal.presolve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;

/** Rounds conditions, one at a time, into a program for the solver. */
final class ProgramWriter {
  private final ProgramBuilder builder = new ProgramBuilder();
  private final Map<Coordinates, Integer> vectors = new HashMap<>();

  ProgramWriter() {
    vectors.put(Coordinates.ZERO, ProgramBuilder.ZERO);
  }

  void add(Condition condition) {
    write(condition.excess());
    builder.constraint(-condition.excess().constant().hi(), condition.equality());
  }

  Program maximise(LinearFunction objective, double constant, int order, int scalars, BitSet free) {
    write(objective);
    boolean[] flags = new boolean[scalars];
    free.stream().forEach(j -> flags[j] = true);
    return builder.maximise(constant, Math.max(1, order), flags);
  }

  private void write(LinearFunction line) {
    for (LinearFunction.Term term : line.terms()) {
      builder.term(term.weight().hi(), index(term.left()), index(term.plus()), index(term.minus()));
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      builder.scalar(scalar.getValue().hi(), scalar.getKey());
    }
  }

  private int index(Coordinates vector) {
    Integer known = vectors.get(vector);
    if (known == null) {
      known = builder.vector(vector.from(), vector.stretch());
      vectors.put(vector, known);
    }
    return known;
  }
}
