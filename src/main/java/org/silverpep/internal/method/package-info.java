/** The recurrence of each method, written once for programs, lines and real runs. */
@NullMarked
package org.silverpep.internal.method;

import org.jspecify.annotations.NullMarked;
