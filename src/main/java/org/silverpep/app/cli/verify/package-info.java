/** Internal. The flags and the flow of {@code pep verify} and its kin. */
@NullMarked
package org.silverpep.app.cli.verify;

import org.jspecify.annotations.NullMarked;
