package org.silverpep.internal.input.data;

import static org.silverpep.internal.io.Messages.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.binary.BinaryFile;
import org.silverpep.internal.input.binary.Block;
import org.silverpep.internal.input.binary.Block.Matrix;
import org.silverpep.internal.input.binary.Block.Sheet;
import org.silverpep.internal.io.Comments;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.QuotedCells;
import org.silverpep.internal.io.TextTable;

/**
 * The samples in a file of any kind.
 *
 * @param samples the numbers
 * @param notes what was chosen and skipped
 */
public record DataFile(Samples samples, List<String> notes) {
  private static final int MAX_MEGABYTES = 128;

  /** Reads a file; {@code target} and {@code ignored} are what the flags of those names give. */
  public static DataFile read(Path file, @Nullable String target, @Nullable List<String> ignored) {
    Input input = Input.of(file, MAX_MEGABYTES);
    Notes notes = new Notes();
    boolean binary = false;
    try {
      Optional<List<Block>> blocks = BinaryFile.read(input, target, TableData.MAX_CELLS, notes);
      binary = blocks.isPresent();
      Samples samples =
          binary
              ? fromBlocks(blocks.get(), target, ignored, notes)
              : fromText(input.text(), target, ignored, notes);
      List<String> said = notes.sentences();
      return new DataFile(samples, binary ? said.stream().map(Messages::inRows).toList() : said);
    } catch (IllegalArgumentException e) {
      throw Messages.at(input.name(), binary ? Messages.inRows(e) : e);
    } catch (OutOfMemoryError e) {
      throw Heap.exhausted(input.name(), e);
    }
  }

  private static Samples fromText(
      String text, @Nullable String target, @Nullable List<String> ignored, Notes notes) {
    boolean sparse = LibsvmData.recognises(text);
    if (sparse && (target != null || ignored != null)) {
      throw new IllegalArgumentException(
          "a LIBSVM file has its target first on each line; leave out --target and --ignore");
    }
    return sparse
        ? LibsvmData.read(text, notes)
        : TableData.read(
            TableData.READER.read(Comments.of(QuotedCells.onOneLine(text), notes), notes),
            target,
            ignored,
            notes);
  }

  private static Samples fromBlocks(
      List<Block> blocks, @Nullable String target, @Nullable List<String> ignored, Notes notes) {
    if (blocks.stream().anyMatch(Sheet.class::isInstance)) {
      return fromSheets(blocks, target, ignored, notes);
    }
    List<Matrix> arrays = new ArrayList<>();
    List<String> rest = ignored == null ? null : new ArrayList<>(ignored);
    for (Block block : blocks) {
      if (rest != null && rest.remove(block.name())) {
        rest = rest.isEmpty() ? null : rest;
      } else if (!(block instanceof Matrix array)) {
        throw ((Block.Unread) block).refusal();
      } else if (array.size() == 1 && blocks.size() > 1) {
        notes.say("skipped " + quote(array.name()) + ", which is one number");
      } else {
        arrays.add(array);
      }
    }
    if (arrays.isEmpty()) {
      throw new IllegalArgumentException("it has no array of samples");
    }
    TextTable table =
        arrays.size() == 1
            ? TextTable.of(arrays.get(0).header(), arrays.get(0).rows())
            : joined(arrays);
    boolean axb =
        target == null
            && arrays.stream().map(Matrix::name).sorted().toList().equals(List.of("A", "b"));
    return TableData.read(table, axb ? "b" : target, rest, notes);
  }

  /** Sets variables such as X and y side by side. */
  private static TextTable joined(List<Matrix> arrays) {
    int height = arrays.get(0).height();
    if (arrays.stream().anyMatch(array -> array.height() != height)) {
      throw new IllegalArgumentException(
          "its arrays differ in their number of rows: "
              + Messages.list(
                  arrays.stream()
                      .limit(8)
                      .map(a -> quote(a.name()) + " has " + a.height())
                      .toList())
              + "; give each sample a row, and leave out other arrays with --ignore");
    }
    List<String> header = new ArrayList<>();
    List<IntToDoubleFunction> columns = new ArrayList<>();
    for (Matrix array : arrays) {
      for (int c = 0; c < array.width(); c++) {
        int column = c;
        header.add(
            !array.header().isEmpty()
                ? array.header().get(c)
                : array.width() == 1 ? array.name() : array.name() + "." + (c + 1));
        columns.add(row -> array.values().applyAsDouble(row * array.width() + column));
      }
    }
    int width = columns.size();
    return TextTable.of(
        header,
        new Matrix("", height, width, header, k -> columns.get(k % width).applyAsDouble(k / width))
            .rows());
  }

  private static Samples fromSheets(
      List<Block> sheets, @Nullable String target, @Nullable List<String> ignored, Notes notes) {
    Block chosen = sheets.size() == 1 ? sheets.get(0) : null;
    String column = target;
    for (Block sheet : sheets) {
      String prefix = sheet.name() + ":";
      if (target != null && target.regionMatches(true, 0, prefix, 0, prefix.length())) {
        chosen = sheet;
        column = target.substring(prefix.length());
      }
    }
    if (chosen == null) {
      throw new IllegalArgumentException(
          ("it has " + sheets.size() + " sheets with numbers, ")
              + Messages.names(sheets.stream().map(Block::name).toList())
              + "; choose one with --target SHEET:COLUMN");
    }
    if (!(chosen instanceof Sheet sheet)) {
      throw ((Block.Unread) chosen).refusal();
    }
    notes.say("read the sheet " + quote(sheet.name()));
    sheet.remarks().forEach(notes::say);
    return TableData.read(TableData.READER.readSheet(sheet.rows(), notes), column, ignored, notes);
  }
}
