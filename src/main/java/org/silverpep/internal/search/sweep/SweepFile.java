package org.silverpep.internal.search.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.io.Messages;

/** The file that one run holds locked, and appends its rows to. */
final class SweepFile implements Closeable {
  private static final long SYNC_NANOS = 2_000_000_000L;

  private final Path path;
  private FileChannel channel;
  private long length;
  private long lastSync = System.nanoTime();
  private int lastPoint = -1;
  private boolean ordered = true;

  SweepFile(Path path) throws IOException {
    AtomicFile.requireWritable(path);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IllegalArgumentException(
          "cannot keep a sweep in "
              + path
              + ", which is not a regular file; leave out -o to print the rows");
    }
    this.path = path;
    channel = open(path);
  }

  private static FileChannel open(Path path) throws IOException {
    return FileChannel.open(
        path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Takes the lock, which the system gives back however this process ends. */
  static void lock(Path path, FileChannel channel, Consumer<String> warning) {
    boolean locked;
    try {
      // Past the end, as Windows would otherwise keep readers out too.
      locked = channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    } catch (IOException e) {
      warning.accept(
          "the file system cannot lock " + path + "; make sure that no other run uses it");
      return;
    }
    if (!locked) {
      throw new IllegalArgumentException(
          path + " is in use by another run; wait for it, or give another -o");
    }
  }

  /**
   * Locks the file, passes on the rows that it holds, and makes it ready for more. Provisional rows
   * leave the file, so that no point has two.
   */
  void resume(SweepHeader header, Consumer<SweepLine> known, Consumer<String> warning)
      throws IOException {
    lock(path, channel, warning);
    if (holdsOnlyTheStartOf(header.line())) {
      write(header.line());
      return;
    }
    SweepReader reader = new SweepReader(path, channel);
    Optional<String> difference = reader.header.difference(header);
    if (difference.isPresent()) {
      throw new IllegalArgumentException(
          path
              + " was made with other settings ("
              + difference.get()
              + "); give another -o, or delete it");
    }
    boolean provisional = false;
    for (SweepLine row = reader.next(); row != null; row = reader.next()) {
      try {
        known.accept(row);
      } catch (IllegalArgumentException e) {
        throw Messages.at(reader.place(), e);
      }
      if (row.provisional()) {
        provisional = true;
      } else {
        note(row);
      }
    }
    if (provisional) {
      dropProvisionalRows(header, warning);
      return;
    }
    length = reader.start();
    channel.truncate(length);
    ByteBuffer last = ByteBuffer.allocate(1);
    if (channel.read(last, length - 1) == 1 && last.get(0) != '\n') {
      write("\n");
    }
  }

  private void dropProvisionalRows(SweepHeader header, Consumer<String> warning)
      throws IOException {
    AtomicFile.write(
        path,
        out -> {
          out.write(header.line().getBytes(StandardCharsets.UTF_8));
          SweepReader reader = new SweepReader(path, channel);
          for (SweepLine row = reader.next(); row != null; row = reader.next()) {
            if (!row.provisional()) {
              out.write(SweepHeader.line(row).getBytes(StandardCharsets.UTF_8));
            }
          }
          close(); // Windows cannot replace a file that is open.
        });
    channel = open(path);
    lock(path, channel, warning);
    length = channel.size();
  }

  private boolean holdsOnlyTheStartOf(String header) throws IOException {
    ByteBuffer expected = StandardCharsets.UTF_8.encode(header);
    if (channel.size() >= expected.limit()) {
      return false;
    }
    ByteBuffer found = ByteBuffer.allocate((int) channel.size());
    return channel.read(found, 0) >= found.capacity()
        && found.flip().equals(expected.limit(found.limit()));
  }

  void append(SweepLine row) throws IOException {
    write(SweepHeader.line(row));
    note(row);
    if (System.nanoTime() - lastSync > SYNC_NANOS) {
      sync();
    }
  }

  /**
   * Puts what was written beyond the reach of a power cut. A killed process loses nothing anyway.
   */
  void sync() throws IOException {
    channel.force(false);
    lastSync = System.nanoTime();
  }

  /** Tells whether the rows stand in the order of the grid. */
  boolean ordered() {
    return ordered;
  }

  private void note(SweepLine row) {
    ordered &= row.point() > lastPoint;
    lastPoint = row.point();
  }

  private void write(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line);
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, length + bytes.position());
      }
    } catch (IOException e) {
      channel.truncate(length); // A full disk takes part of a line.
      throw e;
    }
    length += bytes.limit();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
