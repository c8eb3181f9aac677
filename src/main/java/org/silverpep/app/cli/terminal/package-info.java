/** What every command shares: its streams, its progress, its exit status and Ctrl-C. */
@NullMarked
package org.silverpep.app.cli.terminal;

import org.jspecify.annotations.NullMarked;
