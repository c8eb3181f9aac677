/** Internal. The search behind the optimiser. */
@NullMarked
package org.silverpep.internal.optimizer;

import org.jspecify.annotations.NullMarked;
