package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.Notes.Kind;
import org.silverpep.internal.io.Titles;

/**
 * Finds the lists in a piece of a program: one bare list, or lists that are assigned to names or
 * are the values of a dictionary. Nothing is run, so code that could change a list is refused.
 */
final class Script {
  private static final Pattern NAMED =
      Pattern.compile(
          "(?<![\\p{L}\\w.$])(?!(?:shape|size|figsize)=\\()(?:\"(?<double>[^\"\\n]{1,200}+)\"|'(?<single>[^'\\n]{1,200}+)'"
              + "|(?<bare>[\\p{L}\\w][\\p{L}\\p{No}\\w.$-]*+(?:[\\[{(]{1,2}[\\w\"']++[\\]})]{1,2})?))"
              + "(?: *+::? *+[\\w.]++(?:[\\[{][\\w., ]++[\\]}])?(?= *+=))?"
              + " *+(?::=|=>|<-|->|=|:)\\s*+(?="
              + ListSyntax.OPENING_BRACKET
              + ")",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern OPENING =
      Pattern.compile(ListSyntax.OPENING_BRACKET, Pattern.CASE_INSENSITIVE);

  /** After a list, only the end of a statement or of an item may follow. */
  private static final Pattern CLOSED =
      Pattern.compile("(?:\\.?')? *+(?:$|[,;)\\]}|])", Pattern.MULTILINE);

  private static final Pattern QUOTED_VALUE =
      Pattern.compile("\"([^\",\\n]*+)\"|'([-\\d.][^',\\s]*+)'");

  /** MATLAB's three dots. NumPy's, which leave values out, can end a line too. */
  private static final Pattern CONTINUATION =
      Pattern.compile("\\.\\.\\. *+(?:%.*+)?(?=\\n(?! *+,))");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:const +)?([\\p{L}_][\\p{L}\\w.]*+) *+(?:=|<-|:).*");
  private static final Pattern OTHER_LIST = Pattern.compile("(?<![\\w)\\]])\\[ *+-?[\\d.]");
  private static final Pattern SETTING =
      Pattern.compile("(?i)(?:.*\\.)?(?:n|k|l|r|mu|kappa|rho|rate|seed|tau|delta)");

  /** A list, from the start of its name to the end of its bracket. */
  private record Found(String name, int from, int start, int end, int line) {}

  private Script() {}

  /** Tells whether a variable of one number is, by its name, no schedule of one step. */
  static boolean isSetting(String name) {
    return SETTING.matcher(name).matches();
  }

  /**
   * Returns the entries of the only list or the chosen one; empty if the text is no program.
   *
   * @param splitter reads a list, given the line where it starts
   */
  static Optional<List<Entry>> entries(
      String text,
      @Nullable String column,
      Notes notes,
      BiFunction<String, Integer, List<Entry>> splitter) {
    if (text.chars().noneMatch(c -> "[({".indexOf(c) >= 0)) {
      return Optional.empty();
    }
    List<Found> lists = named(text);
    if (lists.isEmpty()) {
      lists = bare(text);
    }
    if (lists.isEmpty() || aboveTable(text, lists.get(lists.size() - 1))) {
      return Optional.empty();
    }
    List<Found> all = lists;
    List<Choice> choices =
        all.stream()
            .map(
                list ->
                    new Choice(
                        list.name(),
                        list.line(),
                        rest -> splitter.apply(body(text, list, all, notes), list.line())))
            .toList();
    return Optional.of(Choice.pick(choices, column, notes));
  }

  /** A title such as "range: [0, 1]" has rows of numbers below it. */
  private static boolean aboveTable(String text, Found last) {
    return text.substring(last.end()).lines().filter(line -> line.matches("\\s*+\\d.*")).count()
        > 1;
  }

  private static List<Found> named(String text) {
    List<Found> lists = new ArrayList<>();
    Matcher name = NAMED.matcher(text);
    int line = 1;
    int counted = 0;
    for (int from = 0; name.find(from); ) {
      from = name.end();
      int end = end(text, from);
      if (end > 0 && NAMED.matcher(text).region(from, end).find()) {
        ListSyntax.requireShallow(text.substring(from, end));
        continue; // A dictionary, whose values come next.
      }
      if (end < 0) {
        break;
      }
      line += Messages.lineEnds(text.substring(counted, from));
      counted = from;
      String quoted = name.group("double") != null ? name.group("double") : name.group("single");
      boolean numbers = text.substring(from, end).chars().anyMatch(Character::isDigit);
      if (numbers && CLOSED.matcher(text).region(end, text.length()).lookingAt()) {
        lists.add(
            new Found(
                quoted != null ? quoted : name.group("bare"),
                /* from= */ name.start(),
                /* start= */ from,
                end,
                line));
      } else if (numbers && text.charAt(from) != '(') {
        throw new IllegalArgumentException(
            ("line " + line + ": more follows the list, and code is not run")
                + "; write the steps alone, or give an expression such as 2*FILE as the schedule");
      }
      from = end;
    }
    return lists;
  }

  /** Returns the lists that start a line. One below lines of numbers is a table's cell. */
  private static List<Found> bare(String text) {
    List<Found> lists = new ArrayList<>();
    int line = 1;
    for (int at = 0; at < text.length(); line++) {
      int stop = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
      String content = text.substring(at, stop);
      int start = at + content.length() - content.stripLeading().length();
      int end = end(text, start);
      if (end > 0 && text.indexOf('\n', end) != end) {
        stop = text.indexOf('\n', end) < 0 ? text.length() : text.indexOf('\n', end);
      } else if (end > 0) {
        stop = end;
      }
      if (end > 0 && ListSyntax.isBracketed(text.substring(start, stop))) {
        if (text.substring(start, end).chars().anyMatch(Character::isDigit)
            || (lists.isEmpty() && stop == text.length())) {
          lists.add(new Found(Integer.toString(lists.size() + 1), start, start, end, line));
        }
        line += Messages.lineEnds(text.substring(start, stop));
      } else if (!content.isBlank() && !Character.isLetter(content.strip().charAt(0))) {
        return List.of();
      }
      at = stop + 1;
    }
    // Lines such as "(1+2)" are the steps of a column.
    boolean column =
        lists.size() > 1
            && lists.stream()
                .allMatch(
                    l -> !text.substring(l.start(), l.end()).strip().matches("(?s).*[,; ].*"));
    return column ? List.of() : lists;
  }

  /** Returns where the list that opens at {@code start} ends, or -1. */
  private static int end(String text, int start) {
    Matcher opening = OPENING.matcher(text).region(start, text.length());
    int closing = opening.lookingAt() ? ListSyntax.closing(text, opening.end()) : -1;
    return closing < 0 ? -1 : closing + 1;
  }

  private static String body(String text, Found list, List<Found> all, Notes notes) {
    requireIdleRest(text, list, all, notes);
    String body = text.substring(list.start(), list.end());
    boolean matlab =
        list.from() < list.start()
            && body.startsWith("[")
            && (text.startsWith(";", list.end()) || body.matches("(?s).*[,;\\[] *+\\.\\.\\..*"));
    if (matlab) {
      body = CONTINUATION.matcher(body).replaceAll("");
    }
    int dots = body.indexOf("...");
    if (dots >= 0) {
      int line = list.line() + Messages.lineEnds(body.substring(0, dots));
      throw Messages.at(line, Cells.cutShort("by '...'"));
    }
    return QUOTED_VALUE.matcher(body).replaceAll("$1$2");
  }

  /** Notes the code around the lists, and refuses any that holds steps or may change the list. */
  private static void requireIdleRest(String text, Found chosen, List<Found> all, Notes notes) {
    char[] rest = text.toCharArray();
    for (Found list : all) {
      for (int i = list.from(); i < list.end(); i++) {
        rest[i] = rest[i] == '\n' ? '\n' : ' ';
      }
    }
    String name = Pattern.quote(chosen.name());
    Pattern use = Pattern.compile("(?<![\\p{L}\\w.])" + name + "(?![\\p{L}\\w])");
    Pattern shown =
        Pattern.compile(
            "(?:print|println|disp|display|plot|len|length|sum|numel)\\("
                + name
                + "\\)|^"
                + name
                + "$");
    boolean skipped = false;
    List<String> lines = new String(rest).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("^[\\s,;'.)\\]}|>]++|[\\s,;]++$", "");
      if (line.chars().noneMatch(Character::isLetterOrDigit)
          || line.matches("const|local|let|var")) {
        continue;
      }
      boolean uses =
          chosen.from() < chosen.start() && use.matcher(shown.matcher(line).replaceAll("")).find();
      boolean before = i + 1 < chosen.line();
      Matcher assignment = ASSIGNMENT.matcher(line);
      boolean code = assignment.matches() || line.matches("[\"'].*|.*[({]|\\p{L}[\\w.]*+\\(.*\\)");
      if (uses && (!before || (code && Titles.mightHoldValue(line)))) {
        throw new IllegalArgumentException(
            ("line " + (i + 1) + ": " + quote(line) + " may change " + quote(chosen.name()))
                + ", and code is not run; keep only the list");
      }
      boolean idle = code && (chosen.from() < chosen.start() || Titles.isSetting(line));
      if ((!idle && Titles.mightHoldValue(line)) || OTHER_LIST.matcher(line).find()) {
        throw new IllegalArgumentException(
            ("line " + (i + 1) + ": " + quote(line) + " stands outside the list")
                + "; move it inside, or put # before it");
      }
      notes.skip(i + 1, code ? Kind.CODE : Kind.TITLE, line);
      skipped = true;
    }
    if (skipped && all.size() == 1 && !chosen.name().equals("1")) {
      notes.say("read " + quote(chosen.name()));
    }
  }
}
