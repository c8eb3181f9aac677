/** Runs the points of a grid, and keeps their rows in a file that can be resumed and merged. */
@NullMarked
package org.silverpep.internal.search.sweep;

import org.jspecify.annotations.NullMarked;
