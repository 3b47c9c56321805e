package dev.faultline.internal.formats.grid;

/**
 * Makes the cells of one file, handing out the same cell again for a value that was seen lately. An
 * FMEA repeats its items, controls and ratings all the way down, so few cells are really made.
 */
final class CellPool {
  private static final int SLOTS = 1 << 16;

  private final Allowance allowance;
  private final String[] typed = new String[SLOTS];
  private final Cell[] texts = new Cell[SLOTS];
  private final double[] values = new double[SLOTS];
  private final NumberFormat[] formats = new NumberFormat[SLOTS];
  private final Cell[] numbers = new Cell[SLOTS];

  CellPool(Allowance allowance) {
    this.allowance = allowance;
  }

  Cell text(String text) {
    if (text.isEmpty()) {
      return Cell.EMPTY;
    }
    int slot = slot(text.hashCode());
    if (!text.equals(typed[slot])) {
      typed[slot] = text;
      texts[slot] = unshared(text);
    }
    return texts[slot];
  }

  /** A cell for text that is known not to repeat. */
  Cell unshared(String text) {
    allowance.addText(text);
    return Cell.ofText(text);
  }

  /** As {@link #unshared}, for printable ASCII with no space around it. */
  Cell unsharedSimple(String text) {
    allowance.addText(text.length(), 1);
    return Cell.ofTidyText(text);
  }

  /** Counts text that a reader keeps outside any cell. */
  void count(String text) {
    allowance.addText(text);
  }

  /** A number as XML writes it. Some exports put words there, and those stay text. */
  Cell number(String written, NumberFormat format) {
    long whole = 0;
    for (int i = 0; i < written.length() && whole >= 0; i++) {
      int digit = written.charAt(i) - '0';
      whole = digit >= 0 && digit <= 9 && i < 15 ? whole * 10 + digit : -1;
    }
    try {
      boolean suffixed = Character.isLetter(written.charAt(written.length() - 1));
      return suffixed
          ? text(written)
          : number(whole >= 0 ? (double) whole : Double.parseDouble(written), format);
    } catch (NumberFormatException e) {
      return text(written);
    }
  }

  Cell number(double value, NumberFormat format) {
    int slot = slot(Double.hashCode(value) + format.hashCode());
    if (formats[slot] != format || values[slot] != value) {
      formats[slot] = format;
      values[slot] = value;
      numbers[slot] = counted(format.cellOf(value));
    }
    return numbers[slot];
  }

  /** Counts a cell that a reader made itself, or gives the equal one that was made before. */
  Cell shared(Cell cell) {
    int slot = slot(cell.hashCode());
    if (!cell.equals(numbers[slot])) {
      formats[slot] = null;
      numbers[slot] = counted(cell);
    }
    return numbers[slot];
  }

  private Cell counted(Cell cell) {
    allowance.addText(cell.text());
    return cell;
  }

  private static int slot(int hash) {
    return ((hash ^ (hash >>> 15)) * 0x9E3779B9) >>> 16;
  }
}
