package dev.faultline.internal.server.live;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Tells the open pages of an analysis of a change that is not an edit. Edits tell themselves. */
@Component
public final class Signals {
  record Announcement(String analysisId, String topic) {}

  private final ApplicationEventPublisher events;

  Signals(ApplicationEventPublisher events) {
    this.events = events;
  }

  /**
   * Makes pages fetch afresh the queries under {@code analysisKey(id, topic)}. Within a
   * transaction, they hear of it once that is committed.
   */
  public void announce(String analysisId, String topic) {
    events.publishEvent(new Announcement(analysisId, topic));
  }
}
