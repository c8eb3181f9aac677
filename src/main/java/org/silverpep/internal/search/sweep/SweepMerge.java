package org.silverpep.internal.search.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TemporaryFolder;

/** Joins files of one sweep into one, in the order of the grid. */
public final class SweepMerge implements Closeable {
  /** An entry of the index is a file's number above this many bits of an offset in it. */
  private static final int OFFSET_BITS = 40;

  private final List<FileChannel> channels = new ArrayList<>();
  private final List<SweepReader> readers = new ArrayList<>();

  /**
   * Merges the files. The result is a file of the whole grid, unless that is only to sort a shard.
   */
  public static Tally run(List<Path> files, Path target, boolean whole) {
    AtomicFile.requireWritable(target);
    try (SweepMerge merge = new SweepMerge()) {
      return merge.merge(files, target, whole);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot merge into " + target + ": " + Messages.reason(e), e);
    }
  }

  private Tally merge(List<Path> files, Path target, boolean whole) throws IOException {
    for (Path file : files) {
      open(file);
    }
    if (readers.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to merge; give the files that 'pep sweep -o' wrote");
    }
    SweepHeader header = whole ? readers.get(0).header.whole() : readers.get(0).header;
    Tally summary = new Tally(header.shard().size(header.points()));
    LongBuffer index = index(summary.points());
    for (int file = 0; file < readers.size(); file++) {
      enter(file, header.shard(), index, summary);
    }
    protect(target, summary);
    AtomicFile.write(
        target,
        out -> {
          out.write(header.line().getBytes(StandardCharsets.UTF_8));
          for (int place = 0; place < summary.points(); place++) {
            if (index.get(place) == 0) {
              summary.miss(header.shard().point(place));
            } else {
              out.write(SweepHeader.line(row(index.get(place))).getBytes(StandardCharsets.UTF_8));
            }
          }
          close(); // Windows cannot replace a file that is open.
        });
    return summary;
  }

  private void open(Path file) {
    try {
      FileChannel channel = FileChannel.open(file);
      channels.add(channel);
      // A run that was killed at its very start leaves an empty file.
      if (channel.size() > 0 && !isOpen(file)) {
        readers.add(new SweepReader(file, channel));
        requireSameSweep(readers.get(0), readers.get(readers.size() - 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + Messages.reason(e), e);
    }
  }

  private boolean isOpen(Path file) throws IOException {
    for (SweepReader reader : readers) {
      if (Files.isSameFile(file, reader.path())) {
        return true;
      }
    }
    return false;
  }

  private static void requireSameSweep(SweepReader first, SweepReader other) {
    Optional<String> difference = other.header.whole().difference(first.header.whole());
    if (difference.isPresent()) {
      throw new IllegalArgumentException(
          other.path()
              + " conflicts with "
              + first.path()
              + ": it was made with other settings ("
              + difference.get()
              + "); merge the files of one sweep");
    }
  }

  /** Returns where each point's row is, or 0. A large index is kept in a file, not in memory. */
  private LongBuffer index(int size) throws IOException {
    if (size <= 1 << 17) {
      return LongBuffer.allocate(size);
    }
    FileChannel channel =
        FileChannel.open(
            TemporaryFolder.write(".csv", out -> {}),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    channels.add(channel);
    // Real zeros take the space now: a mapped hole on a full disk would crash the JVM.
    ByteBuffer zeros = ByteBuffer.allocate(1 << 16);
    while (channel.position() < (long) size * Long.BYTES) {
      channel.write(zeros.clear());
    }
    return channel.map(FileChannel.MapMode.READ_WRITE, 0, (long) size * Long.BYTES).asLongBuffer();
  }

  private void enter(int file, Shard shard, LongBuffer index, Tally summary) throws IOException {
    SweepReader reader = readers.get(file);
    for (SweepLine row = reader.next(); row != null; row = reader.next()) {
      long entry = ((long) file << OFFSET_BITS) | reader.start();
      long earlier = index.get(shard.place(row.point()));
      if (earlier == 0) {
        index.put(shard.place(row.point()), entry);
        summary.add(row);
        continue;
      }
      SweepLine other = row(earlier);
      row(entry); // The look back may have moved this very reader.
      if (other.provisional() && !row.provisional()) {
        index.put(shard.place(row.point()), entry);
        summary.replace(other, row);
      } else if (!row.provisional() && !row.equals(other)) {
        throw new IllegalArgumentException(
            reader.place()
                + " conflicts with "
                + readers.get((int) (earlier >> OFFSET_BITS)).path()
                + " at point "
                + row.point()
                + " "
                + row.parameters()
                + "; delete one of the two rows");
      }
    }
  }

  private SweepLine row(long entry) throws IOException {
    return readers.get((int) (entry >> OFFSET_BITS)).rowAt(entry & ((1L << OFFSET_BITS) - 1));
  }

  /** Refuses to replace a file that a run is writing, or to put a part in the place of a whole. */
  private void protect(Path target, Tally summary) throws IOException {
    if (!Files.isRegularFile(target)) {
      return;
    }
    FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE);
    channels.add(channel);
    SweepFile.lock(target, channel, warning -> {});
    if (summary.rows() < summary.points() && channel.size() > 0 && !isOpen(target)) {
      throw new IllegalArgumentException(
          summary.points()
              - summary.rows()
              + " rows are missing, so the merge will not replace "
              + target
              + "; list that among the files too, or give another -o");
    }
  }

  @Override
  public void close() throws IOException {
    for (FileChannel channel : channels) {
      channel.close();
    }
  }
}
