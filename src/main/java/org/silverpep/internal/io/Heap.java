package org.silverpep.internal.io;

/** Refuses an input that cannot fit in Java's heap, before the memory is spent. */
public final class Heap {
  /** What to do about it. */
  public static final String ADVICE = "allow more with PEP_JAVA_OPTS=-Xmx<size>";

  private Heap() {}

  /** Returns the most bytes that the heap can hold. */
  public static long size() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Refuses to read what needs at least so many bytes, if the heap is smaller. */
  public static void require(double bytes) {
    if (bytes > size()) {
      throw new IllegalArgumentException(shortage(bytes));
    }
  }

  /** Says that so many bytes are more than the heap holds. */
  public static String shortage(double bytes) {
    return ("reading it needs about "
            + (long) Math.ceil(bytes / (1 << 20))
            + " MiB of memory or more,")
        + (" and Java has " + (size() >> 20) + " MiB; " + ADVICE);
  }

  /** Returns the refusal of a file that passed {@link #require}, and still did not fit. */
  public static IllegalArgumentException exhausted(String file, OutOfMemoryError cause) {
    return new IllegalArgumentException(
        file
            + ": reading it needs more memory than the "
            + (size() >> 20)
            + " MiB that Java has; "
            + ADVICE,
        cause);
  }
}
