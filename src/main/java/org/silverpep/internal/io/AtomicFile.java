package org.silverpep.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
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
  }

  private static void replace(Path target, Content content) throws IOException {
    // Not Files.createTempFile, whose owner-only permissions would outlive the rename.
    Path temporary =
        target.resolveSibling(
            ".pep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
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
