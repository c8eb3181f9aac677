package org.silverpep.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Files in the system's temporary folder. A failure is blamed on that folder, and not on the input.
 */
public final class TemporaryFolder {
  private TemporaryFolder() {}

  /** Returns a new file with this content, which the caller deletes. */
  public static Path write(String suffix, AtomicFile.Content content) {
    try {
      Path file = Files.createTempFile("silverpep-", suffix);
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      } catch (IOException e) {
        Files.delete(file);
        throw e;
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(
          ("cannot write to the temporary folder " + System.getProperty("java.io.tmpdir") + ": ")
              + (e instanceof NoSuchFileException ? "it does not exist" : Messages.reason(e))
              + "; choose another with PEP_JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
          e);
    }
  }
}
