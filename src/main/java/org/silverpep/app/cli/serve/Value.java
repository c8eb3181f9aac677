package org.silverpep.app.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** An argument, or the value of an option, in a request. */
sealed interface Value {
  /** A string, or a number as it was written. */
  record Word(String text) implements Value {}

  /** True or false. */
  record Switch(boolean on) implements Value {}

  /** An array of strings and numbers. */
  record Words(List<String> texts) implements Value {}

  /** A JSON object of any size, such as a model. It stays as the bytes of the request. */
  final class Document implements Value {
    private final byte[] line;
    private final int from;
    private final int to;

    Document(byte[] line, int from, int to) {
      this.line = line;
      this.from = from;
      this.to = to;
    }

    InputStream open() {
      return new ByteArrayInputStream(line, from, to - from);
    }
  }
}
