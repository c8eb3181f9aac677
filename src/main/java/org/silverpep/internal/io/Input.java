package org.silverpep.internal.io;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a user's file or of standard input, read once.
 *
 * @param name what messages call it
 * @param bytes all of it
 * @param file where it is, unless it came from a stream
 */
@SuppressWarnings("ArrayRecordComponent") // Handed from one reader to the next, and never compared.
public record Input(String name, byte[] bytes, @Nullable Path file) {
  /** Reads a file of at most {@code maxMegabytes} MiB. */
  public static Input of(Path file, int maxMegabytes) {
    return new Input(file.toString(), TextInput.bytes(file, maxMegabytes), file);
  }

  /** Reads a stream to its end and leaves it open. */
  public static Input of(InputStream in, String name, int maxMegabytes) {
    return new Input(name, TextInput.bytes(in, name, maxMegabytes), null);
  }

  /** Returns the text, as {@link TextInput} decodes it. */
  public String text() {
    try {
      return TextInput.text(bytes, "it");
    } catch (IllegalArgumentException notText) {
      throw new IllegalArgumentException(
          name.endsWith(".mat")
              ? "it is no MAT-file of level 5; save it with -v7"
              : "it is not a text file, nor .npy, .npz, .mat or .xlsx; save it as CSV or text",
          notText);
    }
  }
}
