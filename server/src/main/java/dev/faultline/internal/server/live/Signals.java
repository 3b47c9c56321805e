package dev.faultline.internal.server.live;

import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Relay;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Tells the open pages of an analysis, on every server, what has happened to it. */
@Component
public final class Signals {
  private static final Logger LOG = LoggerFactory.getLogger(Signals.class);

  private final Relay relay;
  private final Audience audience;

  Signals(Relay relay, Audience audience) {
    this.relay = relay;
    this.audience = audience;
  }

  /**
   * For a change that is not an edit: makes pages fetch afresh the queries under {@code
   * analysisKey(id, topic)}. Within a transaction, they hear of it once that is committed.
   */
  public void announce(String analysisId, String topic) {
    send(new Event.Topic(analysisId, topic));
  }

  @EventListener
  void edited(Analyses.Saving edit) {
    send(new Event.Version(edit.analysisId(), edit.version()));
  }

  void send(Event event) {
    relay.send(JsonMapper.shared().writeValueAsString(event));
    if (TransactionSynchronizationManager.isActualTransactionActive()) {
      TransactionSynchronizationManager.registerSynchronization(
          new TransactionSynchronization() {
            @Override
            public void afterCommit() {
              audience.tell(event);
            }
          });
    } else {
      audience.tell(event);
    }
  }

  @EventListener
  void heard(Relay.Heard heard) {
    try {
      audience.tell(JsonMapper.shared().readValue(heard.message(), Event.class));
    } catch (JacksonException unknown) {
      LOG.debug("A server of another version has sent something unknown.", unknown);
    }
  }
}
