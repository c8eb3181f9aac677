package org.silverpep.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What separates the cells of a line. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WHITESPACE = Pattern.compile("\\s++");

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the delimiter of a line of data. */
  static Delimiter of(String line) {
    String bare = QUOTED.matcher(line).replaceAll("0").strip();
    for (Delimiter delimiter : List.of(SEMICOLON, BAR, TAB)) {
      if (bare.indexOf(delimiter.symbol) >= 0 && !(delimiter == TAB && bare.contains(",\t"))) {
        return delimiter;
      }
    }
    if (bare.indexOf(',') < 0) {
      return SPACES;
    }
    List<String> words = SPACES.split(bare);
    boolean decimalCommas =
        words.size() > 1
            && words.stream().allMatch(w -> NumberText.isPlain(w) || NumberText.hasDecimalComma(w));
    return decimalCommas ? SPACES : COMMA;
  }

  /** Returns the cells, unquoted and trimmed, less the empty ones at the end. */
  List<String> split(String line) {
    String text = this == SPACES ? WHITESPACE.matcher(line.strip()).replaceAll(" ") : line;
    String[] cells = text.indexOf('"') < 0 ? splitPlain(text) : Quoted.split(text, this);
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cells[i].strip();
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return List.of(Arrays.copyOf(cells, width));
  }

  private String[] splitPlain(String text) {
    return text.split("\\" + symbol, -1);
  }

  /** A class of its own, so that the CSV library loads only for a file with quotes. */
  private static final class Quoted {
    static String[] split(String text, Delimiter delimiter) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter.symbol)
              .setIgnoreSurroundingSpaces(true)
              .get();
      try (CSVParser parser = CSVParser.parse(text, format)) {
        return parser.getRecords().get(0).values();
      } catch (IOException | UncheckedIOException strayQuote) {
        // Harmless in a title; in a number the quote stays and is reported.
        return delimiter.splitPlain(text);
      }
    }
  }
}
