/** Internal. The search behind the optimiser. */
@NullMarked
package org.silverpep.internal.search.optimizer;

import org.jspecify.annotations.NullMarked;
