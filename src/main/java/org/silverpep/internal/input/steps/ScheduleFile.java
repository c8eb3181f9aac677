package org.silverpep.internal.input.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.binary.BinaryFile;
import org.silverpep.internal.input.binary.Block;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.QuotedCells;
import org.silverpep.internal.io.TextTable;

/**
 * The steps in a file of any kind.
 *
 * @param steps the steps, which may still have parameters
 * @param notes what was chosen and skipped, each with the name of the file
 */
public record ScheduleFile(StepList steps, List<String> notes) {
  /** The largest file. */
  public static final int MAX_MEGABYTES = 64;

  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+(?:[\"'}]|\\d++\\s*+:\\s*+(?:[-\\d]|nan))");

  /** Reads a file; {@code column} and {@code row} are what the flags of those names give. */
  public static ScheduleFile read(
      Input input, @Nullable String column, @Nullable String row, boolean anySign) {
    RowChoice chosen = row == null ? null : RowChoice.parse(row);
    Notes notes = new Notes();
    boolean binary = false;
    try {
      Optional<List<Block>> blocks = BinaryFile.read(input, column, TableSteps.MAX_CELLS, notes);
      binary = blocks.isPresent();
      List<Entry> entries =
          binary
              ? pick(
                  blocks.get(),
                  column,
                  notes,
                  (block, inner) -> fromBlock(block, inner, chosen, notes))
              : fromText(input.text(), column, chosen, notes);
      if (!anySign && !entries.isEmpty() && entries.get(0).equals(new Entry("0", 1))) {
        throw new IllegalArgumentException(
            "line 1: step 1 is 0, but must be positive; if it is the header that pandas writes,"
                + " remove it, and if it is meant, give --any-sign");
      }
      StepList steps = new StepList(entries, true, anySign);
      return new ScheduleFile(steps, sentences(input, notes, binary));
    } catch (IllegalArgumentException e) {
      throw Messages.at(input.name(), binary ? Messages.inRows(e) : e);
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted(input.name(), e);
    }
  }

  static List<String> sentences(Input input, Notes notes, boolean binary) {
    String said = String.join("; ", notes.sentences());
    return said.isEmpty()
        ? List.of()
        : List.of(Messages.oneLine(input.name()) + ": " + (binary ? Messages.inRows(said) : said));
  }

  static boolean isJson(String code) {
    return JSON.matcher(code).lookingAt();
  }

  private static List<Entry> fromText(
      String text, @Nullable String column, @Nullable RowChoice row, Notes notes) {
    Comments comments = Comments.of(QuotedCells.onOneLine(Sections.withOctaveNames(text)), notes);
    if (comments.code().isBlank()) {
      TableSteps.READER.requireNoHashedRows(comments);
      throw new IllegalArgumentException(
          "the schedule is empty; give at least one step" + Messages.aside(notes.sentences()));
    }
    if (isJson(comments.code())) {
      return JsonSteps.entries(comments.code(), column, row, notes);
    }
    if (row != null) {
      TextTable table =
          ListSyntax.isBracketed(comments.code())
              ? Matrices.table(comments.code())
              : TableSteps.READER.read(comments, notes);
      return TableSteps.entries(table, column, row, notes);
    }
    List<Choice> sections =
        Sections.of(comments, column, notes, (part, rest) -> fromPart(part, rest, notes));
    return Choice.pick(sections, column, notes);
  }

  /** Reads a text that holds one print, one table or one program. */
  private static List<Entry> fromPart(Comments part, @Nullable String column, Notes notes) {
    Console print = new Console(part.code(), notes);
    List<Entry> entries =
        print
            .wrappedVector()
            .or(() -> Script.entries(print.text(), column, notes, ListSyntax::split))
            .orElseGet(
                () -> TableSteps.entries(new Comments(print.text(), part.lines()), column, notes));
    print.requireStatedLength(entries.size());
    return entries;
  }

  /** Reads the only block that is no setting, or the one that {@code column} names. */
  static List<Entry> pick(
      List<Block> blocks,
      @Nullable String column,
      Notes notes,
      BiFunction<Block, @Nullable String, List<Entry>> reader) {
    List<String> scalars =
        blocks.stream()
            .filter(block -> block instanceof Block.Matrix m && m.size() == 1)
            .map(Block::name)
            .filter(name -> !name.equalsIgnoreCase(column) && Script.isSetting(name))
            .toList();
    List<Block> rest = blocks.stream().filter(block -> !scalars.contains(block.name())).toList();
    if (!rest.isEmpty() && !scalars.isEmpty()) {
      notes.say("skipped " + Messages.names(scalars) + " as settings");
    }
    List<Block> offered = rest.isEmpty() ? blocks : rest;
    if (offered.size() == 1 && blocks.size() > 1) {
      notes.say("read " + Messages.quote(offered.get(0).name()));
    }
    return Choice.pick(
        offered.stream()
            .map(block -> new Choice(block.name(), 0, inner -> reader.apply(block, inner)))
            .toList(),
        column,
        notes);
  }

  private static List<Entry> fromBlock(
      Block block, @Nullable String column, @Nullable RowChoice row, Notes notes) {
    if (block instanceof Block.Matrix array) {
      if (array.width() == 1) {
        Steps.requireLength(array.height());
      }
      TextTable table = TextTable.of(array.header(), array.rows());
      return TableSteps.entries(table, array.width() == 1 ? null : column, row, notes);
    }
    if (block instanceof Block.Sheet sheet) {
      sheet.remarks().forEach(notes::say);
      return TableSteps.entries(
          TableSteps.READER.readSheet(sheet.rows(), notes), column, row, notes);
    }
    throw ((Block.Unread) block).refusal();
  }
}
