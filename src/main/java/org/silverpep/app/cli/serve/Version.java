package org.silverpep.app.cli.serve;

import org.silverpep.app.report.Fields;

/** The request {@code version}. */
final class Version implements Handler {
  @Override
  public Answer answer(Request request, Job job) {
    String release = Version.class.getPackage().getImplementationVersion();
    return Answer.of(new Fields().put("version", release).put("protocol", Request.PROTOCOL));
  }
}
