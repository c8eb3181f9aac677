/** The readers of schedules: expressions, lists, tables, JSON and what consoles print. */
@NullMarked
package org.silverpep.internal.input.steps;

import org.jspecify.annotations.NullMarked;
