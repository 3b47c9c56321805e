package dev.faultline.internal.formats.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The number format of each cell style, and whether its font is struck out. */
final class CellStyles {
  private final Allowance allowance;
  private final Map<Integer, String> codes = new HashMap<>();
  private final Map<Integer, NumberFormat> byId = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();
  private final List<@Nullable NumberFormat> byStyle = new ArrayList<>();
  private final BitSet struckFonts = new BitSet();
  private final BitSet struckStyles = new BitSet();
  private int fonts;
  private DateSystem dates = DateSystem.FROM_1900;

  CellStyles(Allowance allowance) {
    this.allowance = allowance;
  }

  void countDaysFrom1904() {
    dates = DateSystem.FROM_1904;
  }

  void defineFormat(int id, String code) {
    allowance.addStyle();
    allowance.addText(code);
    codes.put(id, code);
  }

  void addFont(boolean struckOut) {
    allowance.addStyle();
    struckFonts.set(fonts++, struckOut);
  }

  boolean strikesAnyOut() {
    return !struckStyles.isEmpty();
  }

  boolean strikesOut(int style) {
    return style >= 0 && struckStyles.get(style);
  }

  void addStyle(int formatId, int font) {
    allowance.addStyle();
    struckStyles.set(formatIds.size(), font >= 0 && struckFonts.get(font));
    formatIds.add(formatId);
    byStyle.add(null);
  }

  DateSystem dates() {
    return dates;
  }

  NumberFormat format(int style) {
    if (style < 0 || style >= formatIds.size()) {
      return NumberFormat.GENERAL;
    }
    NumberFormat format = byStyle.get(style);
    return format == null ? firstUse(style) : format;
  }

  private NumberFormat firstUse(int style) {
    Integer id = formatIds.get(style);
    NumberFormat format = byId.get(id);
    if (format == null) {
      format = NumberFormat.of(id, codes.get(id), dates);
      byId.put(id, format);
    }
    byStyle.set(style, format);
    return format;
  }
}
