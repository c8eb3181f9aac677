package org.silverpep.internal.input.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the arrays of a MAT-file of level 5, also those inside structs and cell arrays. */
final class Mat {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;

  private final Budget budget;
  private final List<Block> blocks = new ArrayList<>();

  /** The library's own allocator frees its memory through sun.misc.Unsafe. */
  private static final class OnHeap implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private Mat(Budget budget) {
    this.budget = budget;
  }

  static List<Block> read(byte[] bytes, Budget budget) {
    Mat mat = new Mat(budget);
    try (Source source = new MatSource(bytes)) {
      countUnpacked(bytes, budget);
      try (MatFile file =
          Mat5.newReader(source)
              .setBufferAllocator(new OnHeap())
              .disableSubsystemProcessing()
              .readMat()) {
        file.getEntries().forEach(entry -> mat.add(entry.getName(), entry.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return mat.blocks;
  }

  /** Each variable starts with its type and size; a compressed one does so again once unpacked. */
  private static void countUnpacked(byte[] bytes, Budget budget) throws IOException {
    ByteOrder order =
        bytes[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer file = ByteBuffer.wrap(bytes).order(order).position(HEADER_BYTES);
    while (file.remaining() >= TAG_BYTES) {
      int type = file.getInt();
      int size = file.getInt();
      if (size < 0 || size > file.remaining()) {
        throw new IOException("a variable is cut short");
      }
      if (type == COMPRESSED) {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(bytes, file.position(), size))) {
          int unpacked = ByteBuffer.wrap(in.readNBytes(TAG_BYTES)).order(order).getInt(4);
          budget.unpack(unpacked);
          budget.hold(unpacked);
        }
      } else {
        budget.hold(size);
      }
      file.position(file.position() + size);
    }
  }

  private void add(String name, Array array) {
    int count = array.getNumElements();
    long[] shape = Arrays.stream(array.getDimensions()).asLongStream().toArray();
    if (array instanceof Matrix matrix
        && !matrix.isComplex()
        && Arrays.stream(shape).allMatch(size -> size > 0)
        && Arrays.stream(shape).filter(size -> size > 1).count() <= 2) {
      try {
        budget.cells(shape);
        budget.hold(8.0 * count);
      } catch (Refusal tooLarge) {
        blocks.add(tooLarge.of(name));
        return;
      }
      double[] values = new double[count];
      if (matrix instanceof Sparse sparse) {
        sparse.forEach(
            (row, column, real, imaginary) -> values[column * (int) shape[0] + row] = real);
      } else {
        Arrays.setAll(values, matrix::getDouble);
      }
      blocks.add(Block.Matrix.of(name, shape, true, k -> values[k]));
    } else if (array instanceof Struct struct) {
      for (int i = 0; i < count; i++) {
        for (String field : struct.getFieldNames()) {
          add(name + (count > 1 ? "(" + (i + 1) + ")." : ".") + field, struct.get(field, i));
        }
      }
    } else if (array instanceof Cell cell) {
      for (int i = 0; i < count; i++) {
        add(name + "{" + (i + 1) + "}", cell.get(i));
      }
    } else {
      blocks.add(new Refusal("it is no vector or matrix of real numbers").of(name));
    }
  }
}
