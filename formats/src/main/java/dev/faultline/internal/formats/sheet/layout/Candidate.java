package dev.faultline.internal.formats.sheet.layout;

import dev.faultline.internal.formats.grid.A1;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;

/** A column while its meaning is being settled. */
final class Candidate {
  final ColumnHead head;
  Heading words;
  final Sample values;
  Meaning meaning = Meaning.EXTRA;

  /** Whether the user gave the meaning. */
  boolean given;

  Candidate(ColumnHead head, Sample values) {
    this.head = head;
    this.words = head.words();
    this.values = values;
  }

  int index() {
    return head.index();
  }

  boolean isFree() {
    return !given && meaning == Meaning.EXTRA;
  }

  /** For a notice: {@code F ("Prob")}. */
  String named() {
    return A1.letters(index())
        + (head.text().isEmpty() ? "" : " (" + Phrases.quoted(head.text()) + ")");
  }
}
