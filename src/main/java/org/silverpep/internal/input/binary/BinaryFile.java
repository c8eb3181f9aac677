package org.silverpep.internal.input.binary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;

/** Recognises a binary file by its first bytes, and hands it to its reader. */
public final class BinaryFile {
  private BinaryFile() {}

  /**
   * Returns the parts of a .npy, .npz, .mat or .xlsx file that hold numbers; empty for other files.
   *
   * @param maxCells the most cells that all of them may have together
   */
  public static Optional<List<Block>> read(Input input, int maxCells, Notes notes) {
    byte[] bytes = input.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    Budget budget = new Budget(maxCells);
    List<Block> blocks;
    if (start.startsWith("\u0093NUMPY")) {
      blocks = guarded(".npy", "", () -> List.of(Npy.read("", bytes, budget)));
    } else if (start.startsWith("MATLAB 5.0 MAT")) {
      blocks = guarded(".mat", "us.hebi.matlab.mat:mfl-core", () -> Mat.read(bytes, budget, notes));
    } else if (start.startsWith("PK\u0003\u0004")) {
      blocks =
          guarded(".xlsx or .npz", "org.dhatim:fastexcel-reader", () -> zip(input, budget, notes));
    } else {
      refuseOthers(start);
      return Optional.empty();
    }
    if (blocks.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no numbers in it" + Messages.aside(notes.sentences()));
    }
    return Optional.of(blocks);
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

  /** The libraries report a damaged file by whatever exception it happens to cause. */
  private static List<Block> guarded(String kind, String library, Supplier<List<Block>> reader) {
    try {
      return reader.get();
    } catch (NoClassDefFoundError absent) {
      throw new IllegalArgumentException(
          ("reading it needs the optional library " + library)
              + "; add that to the class path, or save the file as CSV",
          absent);
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    } catch (RuntimeException | StackOverflowError damage) {
      throw new IllegalArgumentException(
          "it is a damaged or incomplete " + kind + " file; save it again", damage);
    }
  }

  private static List<Block> zip(Input input, Budget budget, Notes notes) {
    try {
      Path file = input.file();
      if (file != null && Files.isRegularFile(file)) {
        return zip(file, budget, notes);
      }
      Path copy = Files.createTempFile("silverpep", ".zip");
      try {
        return zip(Files.write(copy, input.bytes()), budget, notes);
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Block> zip(Path file, Budget budget, Notes notes) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      entries.forEach(entry -> budget.unpack(entry.getSize()));
      if (zip.getEntry("xl/workbook.xml") != null) {
        for (ZipEntry entry : entries) {
          try (InputStream in = zip.getInputStream(entry)) {
            // The sizes that an archive states need not be true.
            in.skipNBytes(entry.getSize());
            if (in.read() >= 0) {
              throw new IOException("an entry is longer than stated");
            }
          }
        }
        return Xlsx.read(file, budget, notes);
      }
      if (entries.stream().noneMatch(entry -> entry.getName().endsWith(".npy"))) {
        throw new Refusal(
            "it is a ZIP archive, but no .xlsx or .npz file; save it as one, or as CSV");
      }
      List<Block> blocks = new ArrayList<>();
      for (ZipEntry entry : entries) {
        String name = entry.getName().replaceFirst("\\.npy$", "");
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = in.readNBytes(Math.toIntExact(entry.getSize()));
          if (Npy.holdsText(bytes)) {
            notes.say("skipped " + Messages.quote(name) + ", which holds no numbers");
          } else {
            blocks.add(Npy.read(name, bytes, budget));
          }
        }
      }
      return blocks;
    }
  }
}
