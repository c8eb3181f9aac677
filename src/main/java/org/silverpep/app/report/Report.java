package org.silverpep.app.report;

import java.util.List;

/** A result, in the shapes from which every {@link Format} is written. */
public interface Report {
  /** Returns the lines that a person reads, with rounded numbers. */
  List<String> lines(Digits digits);

  /** Returns the whole result at full precision: {@link Fields}, or a list of them. */
  Object document();

  /** Returns the result as flat rows at full precision: at least one, all with the same names. */
  List<Fields> rows();

  /** Returns the result as a table for a document: by default its rows. */
  default Grid grid(Digits digits) {
    return Grid.of(rows(), digits);
  }

  /** Returns the table for a printed page, which has less room: by default the same. */
  default Grid typeset(Digits digits) {
    return grid(digits);
  }
}
