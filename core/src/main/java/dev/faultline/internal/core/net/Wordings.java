package dev.faultline.internal.core.net;

import java.util.Locale;
import java.util.regex.Pattern;

/** When two texts name the same failure. */
public final class Wordings {
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
  private static final Pattern FULL_STOP = Pattern.compile(" ?[.;。]$");

  private Wordings() {}

  /** The same for texts that differ only in case, spacing or a closing full stop. */
  public static String key(String text) {
    return FULL_STOP.matcher(oneLine(text)).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  public static String oneLine(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip();
  }
}
