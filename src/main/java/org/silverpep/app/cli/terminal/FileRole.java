package org.silverpep.app.cli.terminal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a command does with the file of a {@code Path} argument, for {@link FileGuard}. Without
 * it, an option is an output and a positional parameter is an input.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface FileRole {
  Kind value();

  /** What happens to the file. */
  enum Kind {
    INPUT,
    OUTPUT,
    /**
     * An output that may also be an input, as the command itself sees to it that nothing is lost.
     */
    EXTENDED
  }
}
