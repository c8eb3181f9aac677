/** Internal. The flags and the flow of {@code pep optimize} and its kin. */
@NullMarked
package org.silverpep.app.cli.optimize;

import org.jspecify.annotations.NullMarked;
