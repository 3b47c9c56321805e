package dev.faultline.internal.formats.xlsx;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.formats.form.Content;
import dev.faultline.internal.formats.form.Figure;
import dev.faultline.internal.formats.form.FormColumn;
import java.util.Arrays;
import java.util.stream.Stream;

/** The cell styles. Greys give structure; colour is kept for risk. */
@SuppressWarnings("EnumOrdinal") // The file refers to styles by their place in a list.
enum Look {
  /** Formatted as text, so that 0010 or 1-2 stays as it is typed. */
  TEXT(Font.PLAIN, Fill.NONE, Format.TEXT, "vertical=\"top\""),
  CODE(Font.PLAIN, Fill.NONE, Format.TEXT, Look.CENTRED),
  NUMBER(Font.PLAIN, Fill.NONE, Format.GENERAL, Look.CENTRED),
  DATE(Font.PLAIN, Fill.NONE, Format.DATE, Look.CENTRED),
  FIGURE(Font.BOLD, Fill.PALE, Format.GENERAL, Look.CENTRED),
  LABEL(Font.BOLD, Fill.LIGHT, Format.TEXT, "vertical=\"top\""),
  HEADER_DATE(Font.PLAIN, Fill.NONE, Format.DATE, "horizontal=\"left\" vertical=\"top\""),
  BAND(Font.WHITE, Fill.DARK, Format.TEXT, Look.MIDDLE),
  HEADING(Font.BOLD, Fill.LIGHT, Format.TEXT, Look.MIDDLE),
  UPRIGHT_HEADING(Font.BOLD, Fill.LIGHT, Format.TEXT, Look.MIDDLE + " textRotation=\"90\""),
  TITLE(Font.LARGE, Fill.NONE, Format.TEXT, "vertical=\"center\""),
  SECTION(Font.MEDIUM, Fill.NONE, Format.TEXT, "vertical=\"bottom\"");

  private static final String CENTRED = "horizontal=\"center\" vertical=\"top\"";
  private static final String MIDDLE = "horizontal=\"center\" vertical=\"center\"";

  /** In the order of the style sheet, after the font that column widths are measured in. */
  private enum Font {
    NORMAL,
    PLAIN,
    BOLD,
    WHITE,
    MEDIUM,
    LARGE
  }

  /** The format prescribes the first two. */
  private enum Fill {
    NONE,
    RESERVED,
    PALE,
    LIGHT,
    DARK
  }

  private static final class Format {
    static final int GENERAL = 0;
    static final int TEXT = 49;
    static final int DATE = 164;

    private Format() {}
  }

  private final Font font;
  private final Fill fill;
  private final int format;
  private final String alignment;

  Look(Font font, Fill fill, int format, String alignment) {
    this.font = font;
    this.fill = fill;
    this.format = format;
    this.alignment = alignment;
  }

  /** Style 0 is that of untouched cells. */
  int index() {
    return ordinal() + 1;
  }

  /** The place of the conditional format that colours a cell for a verdict. */
  static int indexOf(Verdict verdict) {
    return verdict.ordinal();
  }

  static Look of(FormColumn column) {
    if (column.figure() != null && column.content() != Content.TEXT) {
      return column.figure() == Figure.SERIAL ? NUMBER : FIGURE;
    }
    return switch (column.content()) {
      case TEXT -> TEXT;
      case CHOICE -> CODE;
      case RATING, NUMBER -> NUMBER;
      case DATE -> DATE;
    };
  }

  /** Its conditional formats are in the order of the verdicts. */
  static String styleSheet() {
    String line = " style=\"thin\"><color rgb=\"FF9AA0A6\"/>";
    return "<styleSheet xmlns=\""
        + WorkbookXml.MAIN
        + "\">"
        + "<numFmts count=\"1\"><numFmt numFmtId=\"164\" formatCode=\"yyyy\\-mm\\-dd\"/></numFmts>"
        + "<fonts count=\"6\">"
        + font("", 10, "000000")
        + font("", 9, "000000")
        + font("<b/>", 9, "000000")
        + font("<b/>", 9, "FFFFFF")
        + font("<b/>", 11, "000000")
        + font("<b/>", 14, "000000")
        + "</fonts><fills count=\"5\"><fill><patternFill patternType=\"none\"/></fill>"
        + "<fill><patternFill patternType=\"gray125\"/></fill>"
        + fill("F5F6F7")
        + fill("E3E6EA")
        + fill("3C4653")
        + "</fills><borders count=\"2\"><border><left/><right/><top/><bottom/><diagonal/></border><border>"
        + Stream.of("left", "right", "top", "bottom")
            .map(side -> "<" + side + line + "</" + side + ">")
            .collect(joining())
        + "<diagonal/></border></borders>"
        + "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
        + "<cellXfs count=\""
        + (values().length + 1)
        + "\">"
        + "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"
        + Arrays.stream(values()).map(Look::xml).collect(joining())
        + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
        + "<dxfs count=\"3\">"
        + colour("8A1111", "F8C9C9")
        + colour("6B4A00", "FFE9A8")
        + colour("14532D", "D3EDD6")
        + "</dxfs></styleSheet>";
  }

  private String xml() {
    int border = this == TITLE || this == SECTION ? 0 : 1;
    return "<xf numFmtId=\""
        + format
        + "\" fontId=\""
        + font.ordinal()
        + "\" fillId=\""
        + fill.ordinal()
        + "\" borderId=\""
        + border
        + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\""
        + " applyBorder=\"1\" applyAlignment=\"1\"><alignment "
        + alignment
        + " wrapText=\""
        + border
        + "\"/></xf>";
  }

  private static String font(String weight, int size, String colour) {
    return "<font>"
        + weight
        + "<sz val=\""
        + size
        + "\"/><color rgb=\"FF"
        + colour
        + "\"/><name val=\"Arial\"/><family val=\"2\"/></font>";
  }

  private static String fill(String colour) {
    return "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF"
        + colour
        + "\"/></patternFill></fill>";
  }

  private static String colour(String text, String ground) {
    return "<dxf><font><color rgb=\"FF%s\"/></font><fill><patternFill><bgColor rgb=\"FF%s\"/></patternFill></fill></dxf>"
        .formatted(text, ground);
  }
}
