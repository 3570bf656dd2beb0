package org.platen.html;

import org.platen.device.Job;

/** The page as it is gathered: the body is spooled, since the head and contents come before it. */
record Page(Head head, Contents contents, Body body) {
  Page(Job job) {
    this(new Head(job), new Contents(job), new Body(job));
  }
}
