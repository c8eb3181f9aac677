/** The results of a model file. */
@NullMarked
package org.silverpep.app.report.solve;

import org.jspecify.annotations.NullMarked;
