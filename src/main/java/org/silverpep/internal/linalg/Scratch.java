package org.silverpep.internal.linalg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * Native memory that is reused from call to call. Given a Java array, JNI would map fresh pages for
 * a copy each time, and fault them in more slowly than OpenBLAS multiplies them.
 */
final class Scratch {
  private DoubleBuffer buffer = DoubleBuffer.allocate(0);

  DoubleBuffer reserve(int length) {
    if (buffer.capacity() < length) {
      int bytes = Math.multiplyExact(8, Math.max(length, Math.min(1 << 27, 2 * buffer.capacity())));
      buffer = ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    }
    return buffer;
  }

  DoubleBuffer holding(double[] values, int offset, int length) {
    return reserve(length).put(0, values, offset, length);
  }
}
