/** The one description of a problem, as its author stated it. */
@NullMarked
package org.silverpep.internal.form;

import org.jspecify.annotations.NullMarked;
