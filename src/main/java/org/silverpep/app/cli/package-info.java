/**
 * Internal. The {@code pep} command: arguments in, reports out, no mathematics. Each command is one
 * class, named in the list in {@code Main}; flags that commands share are picocli mixins.
 */
@NullMarked
package org.silverpep.app.cli;

import org.jspecify.annotations.NullMarked;
