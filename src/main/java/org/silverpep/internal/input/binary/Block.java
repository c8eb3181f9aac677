package org.silverpep.internal.input.binary;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextTable.Row;

/** One named part of a binary file. */
public sealed interface Block {
  /** Returns the name of the sheet or the variable; empty for the array of a .npy file. */
  String name();

  /**
   * A sheet of a workbook.
   *
   * @param rows those that are not empty, with every cell as text
   * @param remarks what the user should know if it is read, such as its hidden rows
   */
  record Sheet(String name, List<Row> rows, List<String> remarks) implements Block {}

  /**
   * A part that could not be read, which matters only if it is wanted.
   *
   * @param tooLarge whether only its size is in the way, so that it may well be what is wanted
   */
  record Unread(String name, String reason, boolean tooLarge) implements Block {
    /** Returns the error for a reader that wants it. */
    public IllegalArgumentException refusal() {
      return new IllegalArgumentException(Messages.quote(name) + ": " + reason);
    }
  }

  /**
   * An array of numbers. A vector is one column, however it was stored.
   *
   * @param header the names of the columns, if the array has any
   * @param values the entry at {@code row * width + column}
   */
  record Matrix(String name, int height, int width, List<String> header, IntToDoubleFunction values)
      implements Block {
    /** Returns an array from its entries, which are in the order of rows or of columns. */
    static Matrix of(String name, long[] shape, boolean byColumns, IntToDoubleFunction stored) {
      long[] sizes = Arrays.stream(shape).filter(size -> size != 1).toArray();
      if (sizes.length > 2) {
        throw new Refusal(
            "the array has " + sizes.length + " dimensions; save a vector or a matrix");
      }
      int height = sizes.length == 0 ? 1 : Math.toIntExact(sizes[0]);
      int width = sizes.length < 2 ? 1 : Math.toIntExact(sizes[1]);
      IntToDoubleFunction values =
          byColumns ? k -> stored.applyAsDouble(k % width * height + k / width) : stored;
      return new Matrix(name, height, width, List.of(), values);
    }

    /** Returns the number of entries. */
    public long size() {
      return (long) height * width;
    }

    /** Returns an entry as text that reads back exactly. */
    public String cell(int row, int column) {
      double value = values.applyAsDouble(row * width + column);
      return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }

    /** Returns the rows, numbered from 1. Their cells are written when they are asked for. */
    public List<Row> rows() {
      Heap.require(200.0 * height + 24.0 * (double) size());
      return IntStream.range(0, height).mapToObj(r -> new Row(r + 1, cells(r))).toList();
    }

    private List<String> cells(int row) {
      return new AbstractList<>() {
        @Override
        public String get(int column) {
          return cell(row, column);
        }

        @Override
        public int size() {
          return width;
        }
      };
    }
  }
}
