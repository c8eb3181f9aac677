/** Internal. Flags that several commands share, as picocli mixins. */
@NullMarked
package org.silverpep.app.cli.options;

import org.jspecify.annotations.NullMarked;
