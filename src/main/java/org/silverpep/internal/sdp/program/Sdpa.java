package org.silverpep.internal.sdp.program;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.silverpep.internal.io.AtomicFile;

/**
 * Writes a program in sparse SDPA format, as: maximise tr(F0 Y) subject to tr(Fi Y) = ci. Y has two
 * blocks: X, and a diagonal of the scalars (a free one as a difference of two) and the slacks.
 */
public final class Sdpa {
  private final Program program;
  private final Writer out;

  /** Each scalar's place on the diagonal, from 1. */
  private final int[] places;

  private int diagonal;

  private Sdpa(Program program, Writer out) {
    this.program = program;
    this.out = out;
    places = new int[program.free.length];
    for (int j = 0; j < places.length; j++) {
      places[j] = diagonal + 1;
      diagonal += program.free[j] ? 2 : 1;
    }
  }

  /** Writes the program to a file, atomically. */
  public static void write(Program program, Path file) {
    AtomicFile.write(
        file,
        stream -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
          new Sdpa(program, out).writeAll();
          out.flush();
        });
  }

  private void writeAll() throws IOException {
    int size = program.size();
    // The format has no constant term, so one becomes a scalar that a last row fixes at 1.
    int constants = program.offset() == 0 ? 0 : 1;
    int order = diagonal + constants;
    StringBuilder bounds = new StringBuilder();
    for (int r = 0; r < size; r++) {
      order += program.rows.equality[r] ? 0 : 1;
      bounds.append(program.rows.bound[r] + 0.0).append(' ');
    }
    out.write("* silverpep: the maximum is the worst-case rate\n" + (size + constants) + "\n2\n");
    out.write(
        program.order
            + " -"
            + Math.max(1, order)
            + "\n"
            + bounds
            + (constants == 1 ? "1" : "")
            + "\n");
    writeRow(0, size);
    if (constants == 1) {
      entry(0, 2, order, order, program.offset());
    }
    for (int r = 0; r < size; r++) {
      writeRow(r + 1, r);
      if (!program.rows.equality[r]) {
        diagonal++;
        entry(r + 1, 2, diagonal, diagonal, 1);
      }
    }
    if (constants == 1) {
      entry(size + 1, 2, order, order, 1);
    }
  }

  private void writeRow(int number, int r) throws IOException {
    Rows rows = program.rows;
    int order = program.order;
    Map<Integer, Double> upper = new TreeMap<>();
    double[] right = new double[order];
    double[] vectors = program.table.packed();
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      program.difference(vectors, t, right, 0);
      for (int i = 0; i < order; i++) {
        double left = vectors[rows.left[t] * order + i];
        for (int j = 0; left != 0 && j < order; j++) {
          if (right[j] != 0) {
            upper.merge(
                Math.min(i, j) * order + Math.max(i, j),
                left * right[j] / (i == j ? 1 : 2),
                Double::sum);
          }
        }
      }
    }
    for (Map.Entry<Integer, Double> entry : upper.entrySet()) {
      entry(number, 1, entry.getKey() / order + 1, entry.getKey() % order + 1, entry.getValue());
    }
    Map<Integer, Double> scalars = new TreeMap<>();
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      scalars.merge(places[rows.scalar[e]], rows.scalarWeight[e], Double::sum);
      if (program.free[rows.scalar[e]]) {
        scalars.merge(places[rows.scalar[e]] + 1, -rows.scalarWeight[e], Double::sum);
      }
    }
    for (Map.Entry<Integer, Double> entry : scalars.entrySet()) {
      entry(number, 2, entry.getKey(), entry.getKey(), entry.getValue());
    }
  }

  private void entry(int number, int block, int i, int j, double value) throws IOException {
    if (value != 0) {
      out.write(number + " " + block + " " + i + " " + j + " " + value + "\n");
    }
  }
}
