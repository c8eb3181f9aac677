/** Makes a point that meets every row from one that meets only those of a relaxation. */
@NullMarked
package org.silverpep.internal.engine.lift;

import org.jspecify.annotations.NullMarked;
