/** Internal. What {@code pep simulate} prints. */
@NullMarked
package org.silverpep.app.report.simulate;

import org.jspecify.annotations.NullMarked;
