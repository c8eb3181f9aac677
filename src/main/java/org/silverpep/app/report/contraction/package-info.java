/** Tables and the chart of periods that are repeated for ever. */
@NullMarked
package org.silverpep.app.report.contraction;

import org.jspecify.annotations.NullMarked;
