package org.silverpep.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads text in whatever encoding it was saved: UTF-8, UTF-16 or UTF-32 with a byte-order mark,
 * UTF-8 or UTF-16 without one, and otherwise Windows-1252. Digits are the same in every legacy code
 * page, so a wrong guess among those can change a name but never a number.
 *
 * <p>In the result, lines end in {@code \n}, and typographic spaces and minus signs are ASCII.
 */
public final class TextInput {
  /** The bytes, their text, and that text with plain line ends. */
  private static final int COPIES = 3;

  private TextInput() {}

  /** Reads a file of at most {@code maxMegabytes} MiB. */
  public static String read(Path file, int maxMegabytes) {
    return text(bytes(file, maxMegabytes), file.toString());
  }

  static byte[] bytes(Path file, int maxMegabytes) {
    String name = file.toString();
    try {
      if (Files.isDirectory(file)) {
        throw new IllegalArgumentException(name + " is a directory; give a file");
      }
      requireWithin(Files.size(file), name, maxMegabytes);
      if (Files.isRegularFile(file) && Files.size(file) > 0) {
        requireRoom(Files.size(file), name);
        return Files.readAllBytes(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return bytes(in, name, maxMegabytes);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream to its end and leaves it open; {@code name} is for messages. */
  public static String read(InputStream in, String name, int maxMegabytes) {
    return text(bytes(in, name, maxMegabytes), name);
  }

  static byte[] bytes(InputStream in, String name, int maxMegabytes) {
    byte[] bytes;
    try {
      bytes =
          in.readNBytes(
              Math.toIntExact(Math.min((long) maxMegabytes << 20, Heap.size() / COPIES) + 1));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    requireWithin(bytes.length, name, maxMegabytes);
    requireRoom(bytes.length, name);
    return bytes;
  }

  static String text(byte[] bytes, String name) {
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(name + " is not a text file; save it as CSV or text");
    }
    return normalize(text);
  }

  /** Returns text with plain line ends, spaces and minus signs, and no invisible marks. */
  public static String normalize(String text) {
    return text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("\uFEFF", "")
        .replace("\u200B", "")
        .replace("\u001A", "")
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace('\u2212', '-');
  }

  private static IllegalArgumentException unreadable(String name, IOException error) {
    return new IllegalArgumentException(
        "cannot read " + name + ": " + Messages.reason(error), error);
  }

  private static void requireWithin(long size, String name, int maxMegabytes) {
    if (size > (long) maxMegabytes << 20) {
      throw new IllegalArgumentException(
          name + " is larger than the limit of " + maxMegabytes + " MiB; give a smaller file");
    }
  }

  private static void requireRoom(long size, String name) {
    if (size > Heap.size() / COPIES) {
      throw new IllegalArgumentException(name + ": " + Heap.shortage((double) COPIES * size));
    }
  }

  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** ASCII in UTF-16 has a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, 4096) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }
}
