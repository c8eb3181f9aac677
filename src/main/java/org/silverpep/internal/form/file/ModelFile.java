package org.silverpep.internal.form.file;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextInput;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonWriter;

/** A form as a file or a text. docs/reference/formats.md gives the format. */
public final class ModelFile {
  /** The size of the largest file. */
  public static final int MOST_MEGABYTES = 64;

  static final String FORMAT = "silverpep-model";

  /** The version of a model with a period. Any other is written as version 1. */
  static final int VERSION = 2;

  /** The most basis vectors, with those that matrix inequalities add. */
  static final int MOST_VECTORS = 20_000;

  /** The most samples of one family. */
  static final int MOST_SAMPLES = 10_000;

  /** The most rows, scalars or sums, and the most terms of one sum or expression. */
  static final int MOST_ITEMS = 2_000_000;

  private ModelFile() {}

  /** A form, its writer's words about it, which no check covers, and its period if it is one. */
  public record Described(Form form, String description, @Nullable Period period) {
    /** Returns the form as a period, and refuses one that is none. */
    public RepeatedForm repeated() {
      if (period == null) {
        throw new IllegalArgumentException(
            "the model has no period, which would say what one period carries over to the next");
      }
      return new RepeatedForm(form, period);
    }

    /** Returns the text of the file, and refuses a model whose file could not be read again. */
    public String text() {
      return readable(written());
    }

    /** Returns a value for {@link JsonWriter#file}, and refuses what {@link #text} does. */
    public Object document() {
      Object document = written();
      String unused = readable(document);
      return document;
    }

    private Object written() {
      return new ModelWriter(Names.distinct(form)).document(description, period);
    }
  }

  /** Reads a file. */
  public static Form read(Path file) {
    return readDescribed(file).form();
  }

  /** Reads a file with its description, which may be empty. */
  public static Described readDescribed(Path file) {
    String text = TextInput.read(file, MOST_MEGABYTES);
    try {
      return parseDescribed(text);
    } catch (IllegalArgumentException e) {
      throw Messages.at(file.toString(), e);
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted(file.toString(), e);
    }
  }

  /** Reads the text of a file. */
  public static Form parse(String text) {
    return parseDescribed(text).form();
  }

  /** Reads the text of a file, with its description. */
  public static Described parseDescribed(String text) {
    requireSize(text);
    requireRoom(text);
    return new ModelReader(reader -> Cursor.read(text, reader)).read();
  }

  /** Reads the model that is one field of a JSON object. */
  public static Described parseField(String text, String field) {
    requireRoom(text);
    return new ModelReader(
            reader ->
                Cursor.read(
                    text,
                    at ->
                        at.fields(
                            name -> {
                              if (name.equals(field)) {
                                reader.accept(at);
                              } else {
                                at.skip();
                              }
                            })))
        .read();
  }

  /** Returns the text of a file, and refuses a form whose file could not be read again. */
  public static String text(Form form) {
    return text(form, "");
  }

  /** The same with a description, unless that is empty. */
  public static String text(Form form, String description) {
    return new Described(form, description, null).text();
  }

  /** Returns a form as a value for {@link JsonWriter#file}, and refuses what {@link #text} does. */
  public static Object document(Form form) {
    return document(form, "");
  }

  /** The same with a description, unless that is empty. */
  public static Object document(Form form, String description) {
    return new Described(form, description, null).document();
  }

  private static String readable(Object document) {
    String text = JsonWriter.file(document);
    try {
      Form unused = parse(text);
    } catch (IllegalArgumentException e) {
      throw Messages.at("the model cannot be written", e);
    }
    return text;
  }

  /** Each array is about a term, and each object about a row or a sample with its name. */
  private static void requireRoom(String text) {
    double bytes = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c == '[' ? 48 : c == '{' ? 200 : 0;
    }
    Heap.require(bytes);
  }

  private static void requireSize(String text) {
    if (text.length() > MOST_MEGABYTES << 20) {
      throw new IllegalArgumentException(
          "the model is larger than the limit of " + MOST_MEGABYTES + " MiB");
    }
  }
}
