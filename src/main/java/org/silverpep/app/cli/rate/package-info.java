/** Internal. The flags and the flow of {@code pep rate} and its kin. */
@NullMarked
package org.silverpep.app.cli.rate;

import org.jspecify.annotations.NullMarked;
