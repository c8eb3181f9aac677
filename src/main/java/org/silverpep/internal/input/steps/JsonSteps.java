package org.silverpep.internal.input.steps;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.steps.JsonTree.Shape;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.Notes;
import org.silverpep.internal.io.TextTable;
import org.silverpep.internal.io.TextTable.Row;

/** Reads the steps from JSON: an array under a key, or a pandas Series or DataFrame in any form. */
final class JsonSteps {
  private static final String STEPS = "steps";

  private final Notes notes;

  /** The row that is still to be picked, from the first table or array of rows that is met. */
  private @Nullable RowChoice row;

  private JsonSteps(@Nullable RowChoice row, Notes notes) {
    this.row = row;
    this.notes = notes;
  }

  static List<Entry> entries(
      String text, @Nullable String column, @Nullable RowChoice row, Notes notes) {
    JsonTree root;
    try {
      root = JsonTree.parse(text);
    } catch (JsonTree.Invalid notJson) {
      boolean whole = row == null && ListSyntax.isBracketed(text);
      return (whole
              ? Script.entries(text, column, notes, ListSyntax::split)
                  .filter(e -> e.stream().noneMatch(step -> step.text().contains(":")))
              : Optional.<List<Entry>>empty())
          .orElseThrow(() -> notJson);
    }
    return new JsonSteps(row, notes).read(root, column);
  }

  /** Returns the table of a data frame, or of an array of records. */
  static Optional<TextTable> table(JsonTree node, Notes notes) {
    JsonSteps reader = new JsonSteps(null, notes);
    return node.shape() == Shape.ARRAY
        ? Optional.of(reader.records(node.items(), false))
        : reader.frame(node);
  }

  private List<Entry> read(JsonTree node, @Nullable String column) {
    if (node.member("matrix").flatMap(matrix -> matrix.member("gradients")).isPresent()
        || node.member("constant_momentum").flatMap(weights -> weights.member("b")).isPresent()) {
      throw error(
          node,
          "this states a method with memory, which its steps do not describe; give a method file,"
              + " as pep schedule prints one");
    }
    if (row != null
        && node.shape() == Shape.ARRAY
        && !node.items().stream().allMatch(JsonSteps::isRecord)) {
      if (node.items().stream().anyMatch(item -> item.shape() == Shape.SCALAR)) {
        throw error(node, "this is one list, and has no rows; leave out --row");
      }
      JsonTree chosen = row.of(node.items(), notes);
      row = null;
      return read(chosen, column);
    }
    if (node.shape() == Shape.ARRAY && node.holdsOnly(Shape.OBJECT)) {
      return fromObjects(node.items(), column);
    }
    if (node.shape() == Shape.ARRAY) {
      return flat(node);
    }
    Optional<TextTable> frame = frame(node);
    if (frame.isPresent()) {
      return TableSteps.entries(frame.get(), column, row, notes);
    }
    String key = column == null ? STEPS : column.strip();
    List<JsonTree> keyed =
        node.items().stream().filter(m -> m.key().equalsIgnoreCase(key)).toList();
    List<JsonTree> lists = node.items().stream().filter(JsonSteps::holdsList).toList();
    if (!keyed.isEmpty()
        && keyed.get(0).shape() == Shape.SCALAR
        && (column != null || lists.isEmpty())) {
      throw error(keyed.get(0), quote(key) + " is not an array; name the array with --column");
    }
    boolean named = keyed.stream().anyMatch(m -> m.shape() != Shape.SCALAR);
    if (!named && lists.isEmpty()) {
      throw new IllegalArgumentException(
          "the JSON has no " + quote(key) + " and no other array of numbers");
    }
    if (!named
        && lists.size() == 1
        && column != null
        && lists.get(0).shape() == Shape.ARRAY
        && !lists.get(0).holdsOnly(Shape.OBJECT)) {
      throw new IllegalArgumentException(
          "the JSON has no " + quote(key) + "; its array is " + quote(lists.get(0).key()));
    }
    if (!named && lists.size() == 1) {
      notes.say("read " + quote(lists.get(0).key()));
    }
    List<Choice> choices =
        node.items().stream()
            .filter(
                m -> holdsList(m) || (m.shape() != Shape.SCALAR && m.key().equalsIgnoreCase(key)))
            .map(m -> new Choice(m.key(), m.line(), rest -> read(m, rest)))
            .toList();
    return Choice.pick(choices, named ? key : column, notes);
  }

  private static boolean isRecord(JsonTree node) {
    return node.shape() == Shape.OBJECT && node.holdsOnly(Shape.SCALAR);
  }

  private static boolean holdsList(JsonTree node) {
    return isSeries(node)
        || (node.shape() == Shape.ARRAY
            && node.items().stream()
                .anyMatch(i -> i.shape() != Shape.SCALAR || TableSteps.READER.isValue(i.text())))
        || (node.shape() == Shape.OBJECT && node.items().stream().anyMatch(JsonSteps::holdsList));
  }

  private static boolean isSeries(JsonTree node) {
    return node.shape() == Shape.OBJECT
        && node.holdsOnly(Shape.SCALAR)
        && node.items().stream().allMatch(item -> item.key().matches("\\d++"));
  }

  private static List<Entry> flat(JsonTree array) {
    if (array.items().size() == 1 && array.holdsOnly(Shape.ARRAY)) {
      return flat(array.items().get(0));
    }
    if (array.holdsOnly(Shape.ARRAY)
        && array.items().stream().allMatch(item -> item.holdsOnly(Shape.SCALAR))
        && array.items().stream().anyMatch(item -> item.items().size() > 1)) {
      throw Messages.at(array.line(), Matrices.refusal(array.items().size()));
    }
    List<Entry> steps = new ArrayList<>();
    for (JsonTree item : array.items()) {
      JsonTree step =
          item.shape() == Shape.ARRAY && item.items().size() == 1 ? item.items().get(0) : item;
      if (step.shape() != Shape.SCALAR) {
        throw error(item, "step " + (steps.size() + 1) + " is not a number; give a flat array");
      }
      steps.add(new Entry(step.text(), step.line()));
    }
    return steps;
  }

  /** Objects are either results, each with its own steps, or the rows of a table. */
  private List<Entry> fromObjects(List<JsonTree> objects, @Nullable String column) {
    if (objects.stream().allMatch(object -> object.holdsOnly(Shape.SCALAR))) {
      return TableSteps.entries(records(objects, false), column, row, notes);
    }
    List<String> labels = objects.stream().map(JsonSteps::label).toList();
    boolean distinct = labels.stream().distinct().count() == labels.size();
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < objects.size(); i++) {
      JsonTree object = objects.get(i);
      String length = distinct ? "" : object.member("n").map(n -> " n=" + n.text()).orElse("");
      choices.add(new Choice(labels.get(i) + length, object.line(), rest -> read(object, rest)));
    }
    return Choice.pick(choices, column, notes);
  }

  private static String label(JsonTree object) {
    return Stream.of("schedule", "name", "label", "id")
        .flatMap(key -> object.member(key).stream())
        .map(JsonTree::text)
        .findFirst()
        .orElse(STEPS);
  }

  /** Returns the table that an object is, in the forms of pandas' {@code to_json}. */
  private static Optional<TextTable> frame(JsonTree node) {
    List<JsonTree> members = node.items();
    if (isSeries(node)) {
      // Keys that were sorted as text run 0, 1, 10, 11, 2. Any other order may be meant.
      boolean asText = keys(node).equals(keys(node).stream().sorted().toList());
      Comparator<JsonTree> order = Comparator.comparingInt(m -> asText ? m.key().length() : 0);
      return Optional.of(
          TextTable.of(
              List.of("index", "value"),
              members.stream()
                  .sorted(order)
                  .map(m -> new Row(m.line(), List.of(m.key(), m.text())))
                  .toList()));
    }
    if (node.holdsOnly(Shape.OBJECT)
        && members.stream()
            .allMatch(m -> m.key().matches("\\d++") && m.holdsOnly(Shape.SCALAR) && !isSeries(m))) {
      return Optional.of(records(members, true));
    }
    if (members.size() > 1
        && members.stream().allMatch(m -> isSeries(m) && keys(m).equals(keys(members.get(0))))) {
      List<Row> rows = new ArrayList<>();
      for (int r = 0; r < members.get(0).items().size(); r++) {
        int row = r;
        JsonTree first = members.get(0).items().get(r);
        rows.add(
            new Row(
                first.line(),
                with(first.key(), members.stream().map(m -> m.items().get(row).text()))));
      }
      return Optional.of(TextTable.of(with("", keys(node).stream()), rows));
    }
    Optional<JsonTree> data =
        node.member("data").filter(d -> d.shape() == Shape.ARRAY && !d.items().isEmpty());
    if (data.isPresent()
        && node.member("schema").isPresent()
        && data.get().holdsOnly(Shape.OBJECT)) {
      return Optional.of(records(data.get().items(), false));
    }
    boolean split = node.member("index").isPresent() || node.member("columns").isPresent();
    return data.filter(d -> split).map(d -> split(node, d.items()));
  }

  private static TextTable split(JsonTree node, List<JsonTree> data) {
    List<JsonTree> index = node.member("index").map(JsonTree::items).orElse(List.of());
    if (!index.isEmpty() && index.size() != data.size()) {
      throw error(node, "'index' and 'data' differ in their length, so a value is missing");
    }
    List<Row> rows = new ArrayList<>();
    for (JsonTree row : data) {
      String label =
          index.isEmpty() ? Integer.toString(rows.size()) : index.get(rows.size()).text();
      Stream<JsonTree> cells = row.shape() == Shape.SCALAR ? Stream.of(row) : row.items().stream();
      rows.add(new Row(row.line(), with(label, cells.map(JsonTree::text))));
    }
    Stream<String> names =
        node.member("columns")
            .map(c -> c.items().stream().map(JsonTree::text))
            .orElse(Stream.of("data"));
    return TextTable.of(with("", names), rows);
  }

  private static TextTable records(List<JsonTree> objects, boolean keyed) {
    List<String> names = objects.stream().flatMap(o -> keys(o).stream()).distinct().toList();
    if ((long) names.size() * objects.size() > TableSteps.MAX_CELLS) {
      throw new IllegalArgumentException(
          "the table is larger than the limit of " + TableSteps.MAX_CELLS + " cells");
    }
    List<Row> rows = new ArrayList<>();
    for (JsonTree object : objects) {
      Stream<String> cells =
          names.stream().map(n -> object.member(n).map(JsonTree::text).orElse(""));
      rows.add(new Row(object.line(), keyed ? with(object.key(), cells) : cells.toList()));
    }
    return TextTable.of(keyed ? with("", names.stream()) : names, rows);
  }

  private static List<String> keys(JsonTree object) {
    return object.items().stream().map(JsonTree::key).toList();
  }

  private static List<String> with(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static IllegalArgumentException error(JsonTree node, String message) {
    return Messages.at(node.line(), new IllegalArgumentException(message));
  }
}
