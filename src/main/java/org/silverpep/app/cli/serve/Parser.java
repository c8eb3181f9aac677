package org.silverpep.app.cli.serve;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The parser of one command, kept because making one takes longer than a small solve. picocli
 * resets the fields that it fills before each run. The command's other fields are watched here, so
 * that nothing carries over from one request to the next.
 */
final class Parser {
  private record Watched(Object owner, Field field, @Nullable Object initial) {}

  private final CommandLine line;
  private final CommandSpec command;
  private final List<Watched> watched = new ArrayList<>();

  Parser(CommandLine line, CommandSpec command) {
    this.line = line;
    this.command = command;
    watch(command.userObject());
  }

  CommandLine line() {
    return line;
  }

  CommandSpec command() {
    return command;
  }

  /** Tells whether the next run would go as on a new parser. */
  boolean isAsNew() {
    for (Watched each : watched) {
      Object now = read(each.field(), each.owner());
      if (!isValue(now) || !Objects.equals(now, each.initial())) {
        return false;
      }
    }
    return true;
  }

  /** Anything else, such as a list, could have changed in place. */
  private static boolean isValue(@Nullable Object value) {
    return value == null
        || value instanceof Record
        || value instanceof Enum<?>
        || value instanceof String
        || value instanceof Integer
        || value instanceof Double
        || value instanceof Boolean;
  }

  private void watch(Object owner) {
    for (Field field : owner.getClass().getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())
          || field.isAnnotationPresent(CommandLine.Option.class)
          || field.isAnnotationPresent(CommandLine.Parameters.class)
          || field.isAnnotationPresent(CommandLine.Spec.class)) {
        continue;
      }
      field.setAccessible(true);
      Object value = read(field, owner);
      if (value != null && field.isAnnotationPresent(CommandLine.Mixin.class)) {
        watch(value);
      } else {
        watched.add(new Watched(owner, field, value));
      }
    }
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
