/**
 * Internal. Results as people and programs read them. A {@link org.silverpep.report.Report} says
 * what a result holds, and a {@link org.silverpep.report.Format} writes any report.
 */
@NullMarked
package org.silverpep.report;

import org.jspecify.annotations.NullMarked;
