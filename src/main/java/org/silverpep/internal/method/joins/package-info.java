/** Internal. Schedules that are built by joining two shorter ones with a long step. */
@NullMarked
package org.silverpep.internal.method.joins;

import org.jspecify.annotations.NullMarked;
