package dev.faultline.internal.formats.sheet.rows;

import dev.faultline.internal.core.model.Function;
import dev.faultline.internal.core.model.Item;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.formats.sheet.layout.Line;
import dev.faultline.internal.formats.sheet.vocabulary.Heading;
import dev.faultline.internal.formats.sheet.vocabulary.Meaning;
import dev.faultline.internal.formats.sheet.vocabulary.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the items and functions down the table, where a blank cell means "as above". */
final class Structure {
  private static final String PATH = " / ";
  private static final List<Meaning> PLACING =
      List.of(
          Meaning.PARENT_ITEM,
          Meaning.ITEM_NUMBER,
          Meaning.ITEM,
          Meaning.HIGHER_FUNCTION,
          Meaning.FUNCTION,
          Meaning.REQUIREMENT);

  private final Sheet sheet;
  private final Draft root;
  private final int[] columns;
  private final Map<Meaning, String> texts = new EnumMap<>(Meaning.class);
  private Draft section;
  private @Nullable Draft item;
  private @Nullable Draft function;

  Structure(Sheet sheet, Draft root) {
    this.sheet = sheet;
    this.root = root;
    section = root;
    columns = sheet.table().columns(Meaning::isStructure);
  }

  void openSection(Line line, String title) {
    int colon = title.indexOf(':');
    boolean labelled =
        colon > 0
            && !title.substring(colon + 1).isBlank()
            && Heading.ofExact(title.substring(0, colon)).isPlain();
    String name = labelled ? title.substring(colon + 1).strip() : title;
    section = child(root, Kind.ITEM, name, name, line, -1);
    for (int column = 0; column < sheet.table().width(); column++) {
      if (sheet.hasOwn(line, column) && !line.cell(column).text().equals(title)) {
        section.append(Item.NUMBER, line.cell(column).text());
      }
    }
    texts.clear();
    item = null;
    function = null;
  }

  /** Whether the line names another item or function to the left of the given column. */
  boolean changesBefore(Line line, int limit) {
    for (int column : columns) {
      Meaning meaning = sheet.table().meaning(column);
      if (places(meaning)
          && meaning != Meaning.REQUIREMENT
          && !sheet.table().isRightOf(column, limit)
          && differs(line, column)) {
        return true;
      }
    }
    return false;
  }

  private static boolean places(Meaning meaning) {
    return meaning != Meaning.ELEMENT && meaning != Meaning.ELEMENT_FUNCTION;
  }

  private boolean differs(Line line, int column) {
    String text = line.cell(column).text();
    return !text.isEmpty() && !text.equals(text(sheet.table().meaning(column)));
  }

  /**
   * Moves to the line's item and function, and says whether either changed.
   *
   * @param newMode whether the line names a mode: a blank to the right of that is no ditto
   */
  boolean advance(Line line, boolean newMode) {
    int mode = sheet.column(Meaning.MODE);
    boolean reset = !sheet.blanksMeanDitto(line);
    boolean elementChanged = false;
    boolean changed = false;
    for (int column : columns) {
      Meaning meaning = sheet.table().meaning(column);
      String text = line.cell(column).text();
      boolean cleared =
          reset
              || (newMode && sheet.table().isRightOf(column, mode))
              || (elementChanged && meaning == Meaning.ELEMENT_FUNCTION);
      if ((!text.isEmpty() || cleared) && !text.equals(text(meaning))) {
        if (text.isEmpty() && !reset && meaning == Meaning.ITEM) {
          sheet.noteOnce(
              "blank item",
              line,
              column,
              "The item is left blank: right of the failure mode, a blank does not mean \"as above\".");
        }
        texts.put(meaning, text);
        elementChanged |= meaning == Meaning.ELEMENT;
        changed |= places(meaning);
        reset |= places(meaning);
        item = meaning.compareTo(Meaning.ITEM) <= 0 ? null : item;
      }
    }
    function = changed ? null : function;
    return changed;
  }

  /** Takes a line's item and function as more wording for those of the mode that it continues. */
  void extend(Line line) {
    for (Meaning meaning : PLACING) {
      int column = sheet.column(meaning);
      if (column >= 0 && !line.isCarried(column) && differs(line, column)) {
        String text = line.cell(column).text();
        switch (meaning) {
          case FUNCTION -> function(line).append(Node.TEXT, text);
          case REQUIREMENT -> function(line).append(Function.REQUIREMENT, text);
          case HIGHER_FUNCTION -> function(line).append(Function.HIGHER_FUNCTION, text);
          case ITEM_NUMBER -> item(line).append(Item.NUMBER, text);
          default -> item(line).append(Node.TEXT, text);
        }
        texts.put(meaning, text);
      }
    }
    advance(line, false);
  }

  String text(Meaning meaning) {
    return texts.getOrDefault(meaning, "");
  }

  boolean namesFunction() {
    return !(text(Meaning.FUNCTION).isEmpty()
        && text(Meaning.REQUIREMENT).isEmpty()
        && text(Meaning.HIGHER_FUNCTION).isEmpty());
  }

  /** An item that comes up again further down is the same item. */
  Draft item(Line line) {
    if (item == null) {
      String parentName = text(Meaning.PARENT_ITEM);
      Draft parent = parentName.isEmpty() ? section : parent(parentName, line);
      String name = text(Meaning.ITEM);
      String number = text(Meaning.ITEM_NUMBER);
      if (name.isEmpty() && number.isEmpty() && !parent.equals(root)) {
        item = parent;
      } else {
        item =
            child(parent, Kind.ITEM, number.isEmpty() ? name : number + '|' + name, name, line, -1);
        item.set(Item.NUMBER, number);
      }
    }
    return item;
  }

  /** "Brake / Caliper" is a path where Brake has been read as an item, and otherwise one name. */
  private Draft parent(String name, Line line) {
    int column = sheet.column(Meaning.PARENT_ITEM);
    int slash = name.indexOf(PATH);
    if (slash < 0 || section.find(Kind.ITEM, Words.name(name.substring(0, slash))) == null) {
      return child(section, Kind.ITEM, name, name, line, column);
    }
    Draft parent = section;
    for (String step : name.split(PATH, -1)) {
      parent = child(parent, Kind.ITEM, step, step, line, column);
    }
    return parent;
  }

  Draft function(Line line) {
    if (function == null) {
      String name = text(Meaning.FUNCTION);
      String requirement = text(Meaning.REQUIREMENT);
      String higher = text(Meaning.HIGHER_FUNCTION);
      String key =
          requirement.isEmpty() && higher.isEmpty()
              ? name
              : name + '|' + requirement + '|' + higher;
      function = child(item(line), Kind.FUNCTION, key, name, line, -1);
      function.set(Function.REQUIREMENT, requirement);
      function.set(Function.HIGHER_FUNCTION, higher);
    }
    return function;
  }

  private static Draft child(
      Draft parent, Kind kind, String key, String text, Line line, int column) {
    String name = Words.name(key);
    Draft known = parent.find(kind, name);
    return known != null ? known : parent.add(name, new Draft(kind, line, column, text));
  }
}
