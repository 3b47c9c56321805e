package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.FailureMode;
import dev.faultline.internal.core.model.Field;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.core.scheme.Tag;
import dev.faultline.internal.core.scheme.Treatment;
import dev.faultline.internal.formats.sheet.cells.Phrases;
import dev.faultline.internal.formats.sheet.cells.Tags;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what criticality analysis and the ethical register add to a mode and its item. */
final class ModeDetails {
  private final Sheet sheet;
  private final int[] ofMode;
  private final int[] ofItem;
  private @Nullable Amounts amounts;

  /** The last line of the current item with a value in each of {@link #ofMode}. */
  private final @Nullable Line[] lastInItem;

  private @Nullable Draft item;

  ModeDetails(Sheet sheet) {
    this.sheet = sheet;
    ofMode = sheet.table().columns(ModeDetails::isOfMode);
    ofItem = sheet.table().columns(ModeDetails::isOfItem);
    lastInItem = new Line[ofMode.length];
  }

  static boolean isOfMode(Meaning meaning) {
    return meaning == Meaning.FAMILIES
        || meaning == Meaning.DRIVERS
        || (meaning.compareTo(Meaning.MISSION_PHASE) >= 0
            && meaning.compareTo(Meaning.RATE_SOURCE) <= 0);
  }

  static boolean isOfItem(Meaning meaning) {
    return meaning == Meaning.RISK_CLASS || meaning == Meaning.DECISION;
  }

  /** The figures belong to the item, so a form often gives them with its first mode only. */
  static boolean passesDown(Meaning meaning) {
    return meaning == Meaning.FAILURE_RATE
        || meaning == Meaning.OPERATING_TIME
        || meaning == Meaning.MISSION_PHASE
        || meaning == Meaning.RATE_SOURCE;
  }

  /** Whether a line gives the mode other figures or tags, as for another mission phase. */
  boolean differ(Line line, Line first) {
    for (int column : ofMode) {
      String text = line.cell(column).text();
      if (!text.isEmpty() && !text.equals(first.cell(column).text())) {
        return true;
      }
    }
    return false;
  }

  /** Tells modes of one wording apart. */
  String key(Line line, String wording) {
    StringBuilder key = ofMode.length == 0 ? null : new StringBuilder(wording);
    for (int at = 0; key != null && at < ofMode.length; at++) {
      key.append('\0').append(line.cell(ofMode[at]).text());
    }
    return key == null ? wording : key.toString();
  }

  void readMode(Line line, Draft mode, Draft of) {
    enter(of);
    boolean share = !sheet.text(line, Meaning.ALPHA).isEmpty() && sheet.blanksMeanDitto(line);
    for (int at = 0; at < ofMode.length; at++) {
      int column = ofMode[at];
      Line above = lastInItem[at];
      if (!line.cell(column).text().isEmpty()) {
        lastInItem[at] = line;
        read(line, column, mode);
      } else if (above != null && share && passesDown(sheet.table().meaning(column))) {
        read(above, column, mode);
        sheet.noteOnce(
            "passed down",
            line,
            column,
            sheet.table().meaning(column).words()
                + " is blank, and is taken from the same item's row above.");
      }
    }
  }

  /** An item's own row may give its failure rate for the modes below. */
  void rememberForModes(Line line, Draft of) {
    enter(of);
    for (int at = 0; at < ofMode.length; at++) {
      lastInItem[at] = line.cell(ofMode[at]).text().isEmpty() ? lastInItem[at] : line;
    }
  }

  private void enter(Draft of) {
    if (!of.equals(item)) {
      item = of;
      Arrays.fill(lastInItem, null);
    }
  }

  private void read(Line line, int column, Draft mode) {
    String text = line.cell(column).text();
    if (Phrases.isStroke(text)
        || (!text.equals("0") && sheet.unlessPlaceholder(line, column).isEmpty())) {
      return;
    }
    Scheme scheme = sheet.scales().scheme();
    switch (sheet.table().meaning(column)) {
      case MISSION_PHASE -> mode.set(FailureMode.MISSION_PHASE, text);
      case RATE_SOURCE -> mode.set(FailureMode.RATE_SOURCE, text);
      case FAMILIES -> readTags(line, column, FailureMode.FAMILIES, scheme.families(), mode);
      case DRIVERS -> readTags(line, column, FailureMode.DRIVERS, scheme.drivers(), mode);
      case FAILURE_RATE -> readAmount(line, column, FailureMode.FAILURE_RATE, mode);
      case ALPHA -> readAmount(line, column, FailureMode.ALPHA, mode);
      case BETA -> readAmount(line, column, FailureMode.BETA, mode);
      default -> readAmount(line, column, FailureMode.OPERATING_HOURS, mode);
    }
  }

  private void readAmount(Line line, int column, Field<Double> field, Draft mode) {
    if (amounts == null) {
      amounts = new Amounts(sheet);
    }
    Double value = amounts.read(line, column);
    mode.set(field, value);
    if (value == null) {
      sheet.extras().keep(mode, column, line.cell(column).text());
    }
  }

  private void readTags(
      Line line, int column, Field<List<String>> field, List<Tag> tags, Draft mode) {
    List<String> ids = new ArrayList<>();
    for (String entry : Tags.entries(line.cell(column).text())) {
      List<String> own = Tags.in(entry, tags);
      ids.addAll(own);
      if (own.isEmpty()) {
        keepUnknown(line, column, entry, mode);
      }
    }
    mode.set(field, ids);
  }

  void readItem(Line line, Draft of) {
    for (int column : ofItem) {
      String text = sheet.unlessPlaceholder(line, column);
      if (text.isEmpty()) {
        continue;
      }
      if (sheet.table().meaning(column) == Meaning.RISK_CLASS) {
        setOnce(line, column, Item.RISK_CLASS, Tags.riskClass(text, sheet.scales().scheme()), of);
      } else {
        setOnce(
            line,
            column,
            Item.DECISION,
            Arrays.stream(Treatment.values())
                .filter(each -> each.keyword().equalsIgnoreCase(text))
                .findFirst(),
            of);
      }
    }
  }

  private <T> void setOnce(Line line, int column, Field<T> field, Optional<T> value, Draft of) {
    T earlier = of.fields.get(field);
    String text = line.cell(column).text();
    if (value.isEmpty()) {
      keepUnknown(line, column, text, of);
    } else if (earlier == null) {
      of.set(field, value.get());
    } else if (!earlier.equals(value.get())) {
      sheet
          .notices()
          .addFault(
              "contradict their item's first row",
              sheet.table().address(line, column),
              "An item has one "
                  + field.words()
                  + ", so "
                  + Phrases.quoted(text)
                  + " gives way to that of its first row.");
    }
  }

  private void keepUnknown(Line line, int column, String text, Draft node) {
    sheet.extras().keep(node, column, text);
    sheet
        .notices()
        .addOnce(
            "unknown " + column,
            sheet.table().address(line, column),
            Phrases.quoted(text)
                + " is not known to the scheme "
                + sheet.scales().scheme().id()
                + ", so it is kept as text.");
  }
}
