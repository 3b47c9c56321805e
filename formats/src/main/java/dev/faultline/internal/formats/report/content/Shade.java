package dev.faultline.internal.formats.report.content;

import dev.faultline.internal.core.scheme.Verdict;

/**
 * How a verdict is shown. The fills differ in lightness and the marks in shape, so both can be told
 * apart in black and white.
 *
 * @param fill of a bar, as RGB
 * @param ink of a mark
 * @param wash of a cell
 */
public record Shade(int fill, int ink, int wash, Mark mark) {

  /** The shape that goes with a colour. */
  public enum Mark {
    TRIANGLE("▲"),
    DIAMOND("◆"),
    DISC("●"),
    DASH("–");

    private final String sign;

    Mark(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }
  }

  public static Shade of(Verdict verdict) {
    return switch (verdict) {
      case ACTION_REQUIRED -> new Shade(0xA81F15, 0xA81F15, 0xF9D6D1, Mark.TRIANGLE);
      case ACTION_RECOMMENDED -> new Shade(0xDE9A06, 0xA87000, 0xFDF0C6, Mark.DIAMOND);
      case ACCEPTABLE -> new Shade(0xB5DEC6, 0x2F7F59, 0xE8F5ED, Mark.DISC);
      case UNRATED -> new Shade(0xFFFFFF, 0x505A66, 0xEEF0F3, Mark.DASH);
    };
  }
}
