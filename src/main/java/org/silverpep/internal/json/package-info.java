/** The one reader and the one writer of JSON. No other package uses Jackson. */
@NullMarked
package org.silverpep.internal.json;

import org.jspecify.annotations.NullMarked;
