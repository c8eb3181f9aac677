package org.silverpep.internal.input.binary;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.types.Source;

/**
 * The bytes of a MAT-file, for the library that parses it. The library's own sources use
 * sun.misc.Unsafe, of which Java 24 and later warn.
 */
final class MatSource implements Source {
  private final ByteBuffer data;

  MatSource(byte[] bytes) {
    data = ByteBuffer.wrap(bytes);
  }

  @Override
  public Source order(ByteOrder order) {
    data.order(order);
    return this;
  }

  @Override
  public ByteOrder order() {
    return data.order();
  }

  @Override
  public long getPosition() {
    return data.position();
  }

  @Override
  public byte readByte() {
    return data.get();
  }

  @Override
  public void readBytes(byte[] values, int offset, int length) {
    data.get(values, offset, length);
  }

  @Override
  public void readByteBuffer(ByteBuffer target) {
    int length = target.remaining();
    target.put(data.slice(data.position(), length));
    skip(length);
  }

  @Override
  public short readShort() {
    return data.getShort();
  }

  @Override
  public void readShorts(short[] values, int offset, int length) {
    data.asShortBuffer().get(values, offset, length);
    skip((long) length * Short.BYTES);
  }

  @Override
  public int readInt() throws EOFException {
    if (!data.hasRemaining()) {
      throw new EOFException(); // By this the library knows that no further variable follows.
    }
    return data.getInt();
  }

  @Override
  public void readInts(int[] values, int offset, int length) {
    data.asIntBuffer().get(values, offset, length);
    skip((long) length * Integer.BYTES);
  }

  @Override
  public long readLong() {
    return data.getLong();
  }

  @Override
  public void readLongs(long[] values, int offset, int length) {
    data.asLongBuffer().get(values, offset, length);
    skip((long) length * Long.BYTES);
  }

  @Override
  public float readFloat() {
    return data.getFloat();
  }

  @Override
  public void readFloats(float[] values, int offset, int length) {
    data.asFloatBuffer().get(values, offset, length);
    skip((long) length * Float.BYTES);
  }

  @Override
  public double readDouble() {
    return data.getDouble();
  }

  @Override
  public void readDoubles(double[] values, int offset, int length) {
    data.asDoubleBuffer().get(values, offset, length);
    skip((long) length * Double.BYTES);
  }

  @Override
  public void skip(long bytes) {
    data.position(Math.toIntExact(data.position() + bytes));
  }

  @Override
  public boolean isMutatedByChildren() {
    return false;
  }

  /** Unpacks one variable, to no more than the size that its first eight bytes state. */
  @Override
  public Source readInflated(int packed, int bufferSize) throws IOException {
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(data.array(), data.position(), packed))) {
      byte[] tag = in.readNBytes(8);
      byte[] bytes = Arrays.copyOf(tag, 8 + ByteBuffer.wrap(tag).order(order()).getInt(4));
      int length = in.readNBytes(bytes, 8, bytes.length - 8);
      MatSource variable = new MatSource(bytes);
      variable.data.limit(8 + length);
      return variable.order(order());
    }
  }

  @Override
  public void close() {}
}
