package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.Notes.Kind;
import org.silverpep.internal.io.Titles;

/** Parts a text at its prompts and headings, so that two prints are never read as one schedule. */
final class Sections {
  /** The prompts of Python, MATLAB, R, Julia, Octave, IPython and Mathematica. */
  private static final Pattern PROMPT =
      Pattern.compile("\\s*+(?:>{1,3}+|julia>|octave(?::\\d++)?>|In ?\\[\\d*+]:=?)(?: ++|$)");

  private static final Pattern OUTPUT = Pattern.compile("\\s*+Out ?\\[\\d++][:=] *+");

  /** MATLAB's "h =", YAML's "h:", and R's "$h" and "[[1]]". */
  private static final Pattern HEADING =
      Pattern.compile(
          "\\s*+(?:(\\p{L}[\\w.{}()-]*+) *+[=:]|\\$(?:`(?=.*`)|(?=\\p{L}[\\w.]*+\\s*+$)(?![lO][.\\d]))([^`]++)`?|\\[\\[(\\d++)]])\\s*+");

  private static final Pattern OCTAVE_NAME =
      Pattern.compile("^# name: (\\S++)$", Pattern.MULTILINE);
  private static final Pattern OCTAVE_OTHER =
      Pattern.compile("^# type: (?!(?:float )?(?:matrix|scalar)$)(.*)", Pattern.MULTILINE);

  /** Reads one part of the text. */
  @FunctionalInterface
  interface Reader {
    List<Entry> read(Comments part, @Nullable String column);
  }

  private record Heading(int index, String name) {}

  private Sections() {}

  /** Octave's {@code save} names each variable in a comment; this makes those headings. */
  static String withOctaveNames(String text) {
    if (!text.contains("# name: ") || !text.contains("# type: ")) {
      return text;
    }
    Matcher other = OCTAVE_OTHER.matcher(text);
    if (other.find()) {
      throw new IllegalArgumentException(
          "it is in Octave's text format, with more than plain matrices; save it with -v7");
    }
    return OCTAVE_NAME.matcher(text).replaceAll("$1 =");
  }

  /** Returns the parts that hold numbers; the whole text, with no name, if it has no headings. */
  static List<Choice> of(Comments text, @Nullable String column, Notes notes, Reader reader) {
    List<String> lines = new ArrayList<>(text.code().lines().toList());
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher prompt = PROMPT.matcher(line);
      Matcher heading = HEADING.matcher(line);
      if (prompt.lookingAt()) {
        lines.set(i, line.substring(prompt.end()));
        if (!lines.get(i).isEmpty() && Character.isLetter(lines.get(i).charAt(0))) {
          headings.add(new Heading(i, lines.get(i).strip()));
        }
      } else if (heading.matches()) {
        int group = heading.group(1) != null ? 1 : heading.group(2) != null ? 2 : 3;
        headings.add(new Heading(i, heading.group(group)));
      } else if (line.contains("Out")) {
        lines.set(i, OUTPUT.matcher(line).replaceFirst(""));
      }
    }
    List<Choice> parts = parts(lines, headings, text, notes, reader);
    if (parts.isEmpty() && !TableSteps.ALL.equalsIgnoreCase(column)) {
      List<Heading> remarks = remarks(lines, text);
      parts = remarks.size() > 1 ? parts(lines, remarks, text, notes, reader) : parts;
    }
    Comments whole = new Comments(String.join("\n", lines), text.lines());
    return parts.isEmpty() ? List.of(new Choice("", 0, rest -> reader.read(whole, rest))) : parts;
  }

  /** Returns the comments that head blocks of numbers, each after an empty line, as for gnuplot. */
  private static List<Heading> remarks(List<String> lines, Comments text) {
    List<Heading> remarks = new ArrayList<>();
    if (text.code().chars().anyMatch(c -> "[({=".indexOf(c) >= 0)) {
      return remarks;
    }
    text.lines()
        .forEach(
            (line, comment) -> {
              boolean apart =
                  line == 1
                      || (lines.get(line - 2).isBlank() && !text.lines().containsKey(line - 1));
              String name = comment.replaceFirst("^[#%/ ]++", "");
              if (apart && !name.isEmpty() && Character.isLetter(name.charAt(0))) {
                remarks.add(new Heading(line - 1, name));
              }
            });
    return IntStream.range(0, remarks.size())
                .filter(k -> hasDigits(body(lines, remarks, k)))
                .count()
            > 1
        ? remarks
        : List.of();
  }

  private static List<Choice> parts(
      List<String> lines, List<Heading> headings, Comments text, Notes notes, Reader reader) {
    if (headings.isEmpty()
        || lines.subList(0, headings.get(0).index()).stream()
            .anyMatch(line -> Titles.mightHoldValue(line) || line.matches(".*[\\[{].*"))) {
      return List.of();
    }
    List<Choice> parts = new ArrayList<>();
    for (int k = 0; k < headings.size(); k++) {
      int line = headings.get(k).index() + 1;
      List<String> body = body(lines, headings, k);
      if (hasDigits(body)) {
        parts.add(
            new Choice(
                headings.get(k).name(),
                line,
                rest -> {
                  String code = "\n".repeat(line) + String.join("\n", body);
                  var comments = text.lines().subMap(line, true, line + body.size(), true);
                  return reader.read(new Comments(code, comments), rest);
                }));
      }
    }
    for (int k = 0; k < headings.size() && !parts.isEmpty(); k++) {
      int from = k == 0 ? 0 : headings.get(k).index();
      List<String> body = body(lines, headings, k);
      int to = headings.get(k).index() + (hasDigits(body) ? 0 : body.size());
      for (int i = from; i <= to; i++) {
        if (!lines.get(i).isBlank()) {
          notes.skip(i + 1, Kind.TITLE, lines.get(i));
        }
      }
    }
    return parts;
  }

  private static List<String> body(List<String> lines, List<Heading> headings, int k) {
    int end = k + 1 < headings.size() ? headings.get(k + 1).index() : lines.size();
    return lines.subList(headings.get(k).index() + 1, end);
  }

  private static boolean hasDigits(List<String> lines) {
    return lines.stream().anyMatch(line -> line.chars().anyMatch(Character::isDigit));
  }
}
