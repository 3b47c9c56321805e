package dev.faultline.internal.formats.report.content;

import java.util.List;

/** One thing in a section. */
public sealed interface Block permits Block.Heading, Block.Prose, Block.Pair, Table {

  record Heading(String text) implements Block {}

  /** A paragraph, which keeps its line breaks. */
  record Prose(String text, Tone tone) implements Block {}

  /** Side by side where there is room, else one after the other. */
  record Pair(List<Block> left, List<Block> right) implements Block {}

  /** How loudly a paragraph speaks. */
  enum Tone {
    PLAIN,
    NOTE,
    ALERT
  }

  static Block heading(String text) {
    return new Heading(text);
  }

  static Block plain(String text) {
    return new Prose(text, Tone.PLAIN);
  }

  static Block note(String text) {
    return new Prose(text, Tone.NOTE);
  }

  static Block alert(String text) {
    return new Prose(text, Tone.ALERT);
  }
}
