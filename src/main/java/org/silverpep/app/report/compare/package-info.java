/** Internal. What {@code pep compare} prints. */
@NullMarked
package org.silverpep.app.report.compare;

import org.jspecify.annotations.NullMarked;
