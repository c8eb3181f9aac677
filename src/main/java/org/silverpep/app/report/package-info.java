/**
 * Internal. Results as people and programs read them. A {@link org.silverpep.app.report.Report}
 * says what a result holds, and a {@link org.silverpep.app.report.Format} writes any report.
 */
@NullMarked
package org.silverpep.app.report;

import org.jspecify.annotations.NullMarked;
