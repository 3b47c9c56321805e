package dev.faultline.internal.server.downloads;

import java.util.regex.Pattern;

/** A file's name from a title, in a form that every system can save and no header can trip over. */
final class FileName {
  /**
   * Up to four bytes each and, with revision and extension, within the 255 that file systems allow.
   */
  private static final int MOST_CHARACTERS = 56;

  private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Z}/\\\\:*?\"<>|%;]+");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

  private FileName() {}

  static String of(String title, String extension) {
    String plain = UNSAFE.matcher(title).replaceAll(" ").replaceFirst("^[. ]+", "");
    int[] kept = plain.codePoints().limit(MOST_CHARACTERS).toArray();
    String name = new String(kept, 0, kept.length).replaceFirst("[. ]+$", "");
    boolean unusable = name.isEmpty() || WINDOWS_DEVICE.matcher(name).matches();
    return (unusable ? ("FMEA " + name).strip() : name) + extension;
  }
}
