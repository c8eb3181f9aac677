/**
 * The worst case of a stepsize schedule. Start at {@link org.silverpep.analysis.Analysis}: a
 * schedule and a setting go in, and a {@link org.silverpep.analysis.WorstCase} comes out.
 */
@NullMarked
package org.silverpep.analysis;

import org.jspecify.annotations.NullMarked;
