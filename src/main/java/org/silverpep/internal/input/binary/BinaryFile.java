package org.silverpep.internal.input.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.TemporaryFolder;

/** Recognises a binary file by its first bytes, and hands it to its reader. */
public final class BinaryFile {
  private static final String ZIP = ".xlsx or .npz";

  private BinaryFile() {}

  /**
   * Returns the parts of a .npy, .npz, .mat or .xlsx file that hold numbers; empty for other files.
   *
   * @param wanted a name that the user gave, which may be that of a part
   * @param maxCells the most cells that all of them may have together
   */
  public static Optional<List<Block>> read(
      Input input, @Nullable String wanted, int maxCells, Notes notes) {
    byte[] bytes = input.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    Budget budget = new Budget(maxCells);
    List<Block> blocks;
    if (start.startsWith("\u0093NUMPY")) {
      blocks =
          guarded(
              ".npy",
              () ->
                  List.of(
                      Npy.read("", new ByteArrayInputStream(bytes), bytes.length, budget, notes)));
    } else if (start.startsWith("MATLAB 5.0 MAT")) {
      blocks = mat(bytes, budget);
    } else if (start.startsWith("PK\u0003\u0004")) {
      blocks = zip(input, budget, notes);
    } else {
      refuseOthers(start);
      return Optional.empty();
    }
    return Optional.of(usable(blocks, wanted, notes));
  }

  /** Leaves out, with a note, the parts that hold no table of real numbers and are not wanted. */
  private static List<Block> usable(List<Block> blocks, @Nullable String wanted, Notes notes) {
    List<Block> usable = new ArrayList<>();
    List<Block.Unread> others = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Unread unread && !unread.tooLarge()) {
        others.add(unread);
      } else {
        usable.add(block);
      }
    }
    for (Block.Unread other : others) {
      if (blocks.size() == 1
          || (other.name().equalsIgnoreCase(wanted)
              && usable.stream().noneMatch(block -> block.name().equals(wanted)))) {
        throw other.refusal();
      }
    }
    if (!others.isEmpty()) {
      notes.say(
          "skipped "
              + Messages.names(others.stream().map(Block::name).toList())
              + " as no vector or matrix of real numbers");
    }
    if (usable.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no numbers in it" + Messages.aside(notes.sentences()));
    }
    return usable;
  }

  private static void refuseOthers(String start) {
    if (start.startsWith("MATLAB 7.3 MAT") || start.startsWith("\u0089HDF")) {
      throw new IllegalArgumentException(
          "it is an HDF5 file, as MATLAB's -v7.3 writes; save it with -v7, or as CSV");
    }
    if (start.startsWith("Octave-1-")) {
      throw new IllegalArgumentException("it is in Octave's binary format; save it with -v7");
    }
    if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      throw new IllegalArgumentException(
          "it is an .xls workbook, or one with a password; save it as a plain .xlsx or as CSV");
    }
    if (start.startsWith("\u001F\u008B")) {
      throw new IllegalArgumentException("it is packed with gzip; unpack it first");
    }
  }

  @FunctionalInterface
  private interface Reader {
    List<Block> read() throws IOException;
  }

  /** A damaged file shows by whatever exception it happens to cause. */
  private static List<Block> guarded(String kind, Reader reader) {
    try {
      return reader.read();
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    } catch (IOException | RuntimeException | StackOverflowError damage) {
      throw new IllegalArgumentException(
          "it is a damaged or incomplete " + kind + " file; save it again", damage);
    }
  }

  private static List<Block> mat(byte[] bytes, Budget budget) {
    try {
      return guarded(".mat", () -> Mat.read(bytes, budget));
    } catch (NoClassDefFoundError absent) {
      throw new IllegalArgumentException(
          "reading it needs the optional library us.hebi.matlab.mat:mfl-core; add that to the class path, or save the file as CSV",
          absent);
    }
  }

  /** Only a file lets Java read the directory of an archive, so a stream is copied to one. */
  private static List<Block> zip(Input input, Budget budget, Notes notes) {
    Path file = input.file();
    if (file != null && Files.isRegularFile(file)) {
      return guarded(ZIP, () -> zip(file, budget, notes));
    }
    Path copy = TemporaryFolder.write(".zip", out -> out.write(input.bytes()));
    try {
      return guarded(ZIP, () -> zip(copy, budget, notes));
    } finally {
      boolean unused = copy.toFile().delete();
    }
  }

  private static List<Block> zip(Path file, Budget budget, Notes notes) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      if (zip.getEntry(Workbook.PART) != null) {
        entries.forEach(entry -> budget.unpack(entry.getSize()));
        for (ZipEntry entry : entries) {
          try (CheckedInputStream in = open(zip, entry)) {
            in.skipNBytes(entry.getSize());
            requireIntact(in, entry);
          }
        }
        return Xlsx.read(zip, budget, notes);
      }
      if (entries.stream().noneMatch(entry -> entry.getName().endsWith(".npy"))) {
        throw new Refusal(
            "it is a ZIP archive, but no .xlsx or .npz file; save it as one, or as CSV");
      }
      // The small arrays come first, so that a large one does not use up their room.
      Map<String, Block> blocks = new HashMap<>();
      for (ZipEntry entry :
          entries.stream().sorted(Comparator.comparingLong(ZipEntry::getSize)).toList()) {
        blocks.put(entry.getName(), array(zip, entry, budget, notes));
      }
      return entries.stream().map(entry -> blocks.get(entry.getName())).toList();
    }
  }

  private static Block array(ZipFile zip, ZipEntry entry, Budget budget, Notes notes)
      throws IOException {
    String name = entry.getName().replaceFirst("\\.npy$", "");
    if (name.equals(entry.getName())) {
      return new Refusal("it is no .npy file").of(name);
    }
    try (CheckedInputStream in = open(zip, entry)) {
      Block array = Npy.read(name, in, entry.getSize(), budget, notes);
      requireIntact(in, entry);
      return array;
    } catch (Refusal refusal) {
      return refusal.of(name);
    }
  }

  private static CheckedInputStream open(ZipFile zip, ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32());
  }

  /** Checks an entry that has been read to its stated size, which need not be true. */
  private static void requireIntact(CheckedInputStream in, ZipEntry entry) throws IOException {
    if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
      throw new IOException("an entry is not as its archive states");
    }
  }
}
