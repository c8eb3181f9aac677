/** Internal. What {@code pep schedule} prints. */
@NullMarked
package org.silverpep.app.report.schedule;

import org.jspecify.annotations.NullMarked;
