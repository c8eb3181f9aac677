package org.silverpep.internal.search.sweep;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;

/** Reads a sweep's file row by row. A last line that a crash cut short is left out. */
final class SweepReader {
  private static final int LONGEST_LINE = 4 << 20;

  final SweepHeader header;

  private final Path path;
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(8192).limit(0);
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long position;
  private long start;
  private long lineNumber;
  private boolean ended;

  SweepReader(Path path, FileChannel channel) throws IOException {
    this.path = path;
    this.channel = channel;
    String line = line();
    try {
      header = SweepHeader.parse(line);
    } catch (IllegalArgumentException e) {
      throw Messages.at(place(), e);
    }
  }

  /** Returns the next row, or null at the end. */
  @Nullable SweepLine next() throws IOException {
    String line = line();
    while (ended && line.isBlank()) {
      line = line();
    }
    try {
      return header.row(line);
    } catch (IllegalArgumentException e) {
      if (ended) {
        throw new IllegalArgumentException(
            place() + ": " + e.getMessage() + "; delete the line, and the sweep computes it again",
            e);
      }
      return null;
    }
  }

  /** Returns where the last line that was read begins: at the end, the length of the sound part. */
  long start() {
    return start;
  }

  /** Returns the row that began at this place. */
  SweepLine rowAt(long offset) throws IOException {
    long within = buffer.position() + offset - position;
    if (within >= 0 && within <= buffer.limit()) {
      buffer.position((int) within);
    } else {
      buffer.limit(0);
    }
    position = offset;
    long number = lineNumber;
    SweepLine row = header.row(line());
    lineNumber = number;
    return row;
  }

  String place() {
    return path + ": line " + lineNumber;
  }

  Path path() {
    return path;
  }

  private String line() throws IOException {
    start = position;
    lineNumber++;
    bytes.reset();
    ended = false;
    while (!ended && (buffer.hasRemaining() || fill())) {
      byte next = buffer.get();
      position++;
      ended = next == '\n';
      if (!ended && next != '\r') {
        bytes.write(next);
      }
      if (position - start > LONGEST_LINE) {
        throw new IllegalArgumentException(
            place() + " is longer than 4 MiB, so this is not a sweep's file");
      }
    }
    String line = bytes.toString(StandardCharsets.UTF_8);
    if (ended && !Arrays.equals(line.getBytes(StandardCharsets.UTF_8), bytes.toByteArray())) {
      throw new IllegalArgumentException(
          place() + " is not UTF-8; give a sweep's file as it was saved");
    }
    return line;
  }

  private boolean fill() throws IOException {
    int read = channel.read(buffer.clear(), position);
    buffer.flip();
    return read > 0;
  }
}
