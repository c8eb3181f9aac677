/** The interior-point iteration over any number of semidefinite blocks. */
@NullMarked
package org.silverpep.internal.sdp.newton;

import org.jspecify.annotations.NullMarked;
