/**
 * Internal. {@code pep serve}: JSON requests on standard input and answers on standard output, as
 * docs/reference/formats.md describes. {@code Server} hands each request to a {@code Handler}.
 * Every command of {@code pep} is served by {@code Commands}, with no code of its own here.
 */
@NullMarked
package org.silverpep.app.cli.serve;

import org.jspecify.annotations.NullMarked;
