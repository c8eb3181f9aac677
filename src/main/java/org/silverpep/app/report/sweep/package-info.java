/** Internal. What {@code pep sweep} prints. */
@NullMarked
package org.silverpep.app.report.sweep;

import org.jspecify.annotations.NullMarked;
