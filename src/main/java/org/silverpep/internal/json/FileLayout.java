package org.silverpep.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives each item of what is {@link JsonWriter.Tall} a line, and keeps all else on its line. */
final class FileLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private String newLine = "\n";

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    open(json);
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    open(json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(isTall(json) ? newLine : " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int count) throws IOException {
    close(json, count, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int count) throws IOException {
    close(json, count, ']');
  }

  private void open(JsonGenerator json) throws IOException {
    if (isTall(json)) {
      newLine += "  ";
      json.writeRaw(newLine);
    }
  }

  private void close(JsonGenerator json, int count, char bracket) throws IOException {
    if (count > 0 && isTall(json)) {
      newLine = newLine.substring(0, newLine.length() - 2);
      json.writeRaw(newLine);
    }
    json.writeRaw(bracket);
  }

  private static boolean isTall(JsonGenerator json) {
    return json.currentValue() instanceof JsonWriter.Tall;
  }
}
