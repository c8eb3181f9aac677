/** Internal. What {@code pep verify} prints. */
@NullMarked
package org.silverpep.app.report.verify;

import org.jspecify.annotations.NullMarked;
