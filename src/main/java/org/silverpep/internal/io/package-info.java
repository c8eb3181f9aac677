/**
 * Internal. Files as people save them: decoding text, finding the table in it, and writing a file
 * so that nobody ever sees half of it.
 */
@NullMarked
package org.silverpep.internal.io;

import org.jspecify.annotations.NullMarked;
