package org.silverpep.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path directory;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = directory.resolve("rates.csv");
    AtomicFile.writeString(file, "first");
    AtomicFile.writeString(file, "second");
    AtomicFile.Content failing =
        out -> {
          out.write('x');
          throw new IOException("disk full");
        };
    assertThrows(UncheckedIOException.class, () -> AtomicFile.write(file, failing));
    assertEquals("second", Files.readString(file));
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void refusesADirectoryAndAMissingOne() {
    assertThrows(IllegalArgumentException.class, () -> AtomicFile.writeString(directory, ""));
    assertThrows(
        IllegalArgumentException.class, () -> AtomicFile.writeString(directory.resolve("a/b"), ""));
  }
}
