/** Internal. What {@code pep optimize} prints. */
@NullMarked
package org.silverpep.app.report.optimize;

import org.jspecify.annotations.NullMarked;
