package org.silverpep.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a failure leaves what was there before. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes; closing the stream is optional. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void writeString(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes to a temporary file beside the target, then renames it. Follows symbolic links. */
  public static void write(Path file, Content content) {
    requireWritable(file);
    try {
      if (!isStream(file)) {
        replace(destination(file), content);
      } else {
        // A pipe or a device must be written to, not replaced.
        stream(file, StandardOpenOption.WRITE, content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + Messages.reason(e), e);
    }
  }

  /** Refuses a path that cannot be written; call it before a long computation. */
  public static void requireWritable(Path file) {
    Path directory = file.toAbsolutePath().getParent();
    if (directory == null || Files.isDirectory(file)) {
      throw new IllegalArgumentException(
          "cannot write " + file + ": it is a directory; give a file name");
    }
    if (!Files.isDirectory(directory)) {
      throw new IllegalArgumentException(
          "cannot write " + file + ": there is no directory " + directory + "; create it first");
    }
    if (!Files.isWritable(Files.exists(file) ? file : directory)) {
      throw new IllegalArgumentException(
          "cannot write " + file + ": permission denied; choose another path");
    }
    if (!isStream(file)) {
      try {
        // Only trying tells: the file may be writable and its directory not, or behind a link.
        Files.delete(Files.createFile(temporaryBeside(destination(file))));
      } catch (IOException e) {
        String reason =
            e instanceof NoSuchFileException ? "no file can be made there" : Messages.reason(e);
        throw new IllegalArgumentException(
            "cannot write " + file + ": " + reason + "; choose another path", e);
      }
    }
  }

  /**
   * Tells whether writing to the first path would replace the file of the second, now or once it
   * exists.
   */
  public static boolean wouldReplace(Path output, Path other) {
    try {
      if (Files.exists(output) || Files.exists(other)) {
        return Files.isRegularFile(output) && Files.isSameFile(output, other);
      }
      String first = destination(output).toString();
      String second = destination(other).toString();
      // The usual file systems of macOS and Windows ignore the letter case.
      boolean anyCase = System.getProperty("os.name", "").matches("(Mac|Windows).*");
      return anyCase ? first.equalsIgnoreCase(second) : first.equals(second);
    } catch (IOException unreachable) {
      return false; // Reading or writing that path reports the cause.
    }
  }

  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Returns the path with no links in it, also for a file that does not exist yet. */
  private static Path destination(Path file) throws IOException {
    try {
      return file.toRealPath(); // A loop of links fails here, so the recursion ends.
    } catch (NoSuchFileException absent) {
      Path path = file.toAbsolutePath();
      Path directory = path.getParent();
      if (directory == null) {
        throw absent;
      }
      return Files.isSymbolicLink(path)
          ? destination(directory.resolve(Files.readSymbolicLink(path)))
          : directory.toRealPath().resolve(path.getFileName());
    }
  }

  /** Not Files.createTempFile, whose owner-only permissions would outlive the rename. */
  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(
        ".pep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static void replace(Path target, Content content) throws IOException {
    Path temporary = temporaryBeside(target);
    // For Ctrl-C. This runs after the shutdown hooks, so one of them can let the write finish.
    temporary.toFile().deleteOnExit();
    try {
      stream(temporary, StandardOpenOption.CREATE_NEW, content);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void stream(Path file, StandardOpenOption option, Content content)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, option))) {
      content.writeTo(out);
    }
  }
}
