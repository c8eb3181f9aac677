/** Internal. The flags and the flow of {@code pep schedule} and its kin. */
@NullMarked
package org.silverpep.app.cli.schedule;

import org.jspecify.annotations.NullMarked;
