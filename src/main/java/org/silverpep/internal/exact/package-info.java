/** Internal. Exact arithmetic, and the checkers that use nothing else. */
@NullMarked
package org.silverpep.internal.exact;

import org.jspecify.annotations.NullMarked;
