/** Readers of methods with memory: the method file, and a matrix in any format. */
@NullMarked
package org.silverpep.internal.input.method;

import org.jspecify.annotations.NullMarked;
