package org.silverpep.app.cli.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Heap;

/** Splits the input into messages, and never holds more than the limit of one. */
final class Lines {
  private static final int CHUNK = 1 << 16;

  /** How much of a refused request is searched for its id. */
  private static final int START = 1 << 10;

  /** A request is held, parsed and copied, while others may wait. */
  private static final int COPIES = 8;

  private final InputStream in;
  private final int limit;
  private final String remedy;
  private final byte[] chunk = new byte[CHUNK];
  private int position;
  private int end;
  private int size;

  Lines(InputStream in, int limit) {
    this.in = in;
    this.limit = (int) Math.min(limit, Heap.size() / COPIES);
    remedy =
        this.limit < limit ? "as memory sets that limit, " + Heap.ADVICE : "raise --max-request";
  }

  /** Returns the next message, or null at the end of the input. Blank lines are none. */
  @Nullable Message next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    boolean blank = true;
    long length = 0;
    while (position < end || fill()) {
      int from = position;
      while (position < end && chunk[position] != '\n') {
        blank = blank && Character.isWhitespace(chunk[position]);
        position++;
      }
      length += position - from;
      start.write(chunk, from, Math.min(position - from, START - start.size()));
      if (length <= limit) {
        line.write(chunk, from, position - from);
      }
      if (position < end) {
        position++;
        if (!blank) {
          break;
        }
        line.reset();
        start.reset();
        length = 0;
      }
    }
    size = length <= limit ? line.size() : 0;
    if (blank) {
      return null;
    }
    if (length > limit) {
      return new Message.Refusal(
          MessageParser.idOf(start.toByteArray()),
          "the request has "
              + length
              + " bytes, past the limit of "
              + limit
              + "; give a file's path in place of its content, or "
              + remedy);
    }
    return MessageParser.parse(line.toByteArray());
  }

  /** Returns the bytes that the last message holds on to. */
  int size() {
    return size;
  }

  private boolean fill() throws IOException {
    position = 0;
    end = Math.max(0, in.read(chunk));
    return end > 0;
  }
}
