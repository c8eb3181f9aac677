/** Internal. What {@code pep rate} prints. */
@NullMarked
package org.silverpep.app.report.rate;

import org.jspecify.annotations.NullMarked;
