package org.silverpep.app.cli.serve;

import java.io.IOException;

/** Answers one kind of request. Several threads may call it at once. */
interface Handler {
  /**
   * Does the work. The job takes its progress, and tells when to stop.
   *
   * @throws IllegalArgumentException for bad input, with the line that the user sees
   */
  Answer answer(Request request, Job job) throws IOException;
}
