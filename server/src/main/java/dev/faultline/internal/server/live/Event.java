package dev.faultline.internal.server.live;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.faultline.internal.server.store.Author;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One server-sent event about an analysis. Servers pass on to each other the same thing. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "ready", value = Event.Ready.class),
  @JsonSubTypes.Type(name = "version", value = Event.Version.class),
  @JsonSubTypes.Type(name = "topic", value = Event.Topic.class),
  @JsonSubTypes.Type(name = "presence", value = Event.Presence.class),
  @JsonSubTypes.Type(name = "gone", value = Event.Gone.class)
})
sealed interface Event {
  String analysis();

  /** Of events that agree in this, a later one makes an earlier one needless. */
  default List<Object> subject() {
    return List.of(getClass(), analysis());
  }

  /** All that follows this version will be told; what went before may have been missed. */
  record Ready(String analysis, long version) implements Event {}

  /** Edits have brought the analysis to this version. */
  record Version(String analysis, long version) implements Event {}

  /** Something other than the tree has changed, such as the comments. */
  record Topic(String analysis, String topic) implements Event {
    @Override
    public List<Object> subject() {
      return List.of(Topic.class, analysis, topic);
    }
  }

  /**
   * Where one window is.
   *
   * @param person null without accounts
   * @param position null once the window has left
   */
  record Presence(
      String analysis, String window, @Nullable Author person, @Nullable Position position)
      implements Event {
    @Override
    public List<Object> subject() {
      return List.of(Presence.class, analysis, window, person == null ? "" : person.id());
    }

    Presence left() {
      return new Presence(analysis, window, person, null);
    }
  }

  /** It does not exist, or may not be seen. Nothing more is told of it. */
  record Gone(String analysis) implements Event {}
}
