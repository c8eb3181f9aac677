/** Internal. The flags and the flow of {@code pep sweep} and its kin. */
@NullMarked
package org.silverpep.app.cli.sweep;

import org.jspecify.annotations.NullMarked;
