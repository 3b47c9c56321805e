package dev.faultline.internal.server.store;

import dev.faultline.internal.formats.json.Json;
import java.util.regex.Pattern;

/** Text in the forms that every database gives back as it got them. */
public final class StoredText {
  private static final Pattern HALF_A_CHARACTER = Pattern.compile("\\p{Cs}");

  private StoredText() {}

  /** Half of a surrogate pair has no UTF-8 form, so it is kept as an escape. */
  public static String json(Object plain) {
    String json = Json.compact(plain);
    return json.chars().anyMatch(unit -> Character.isSurrogate((char) unit))
        ? HALF_A_CHARACTER
            .matcher(json)
            .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)))
        : json;
  }

  /** For text that is only shown or searched. PostgreSQL refuses the null character. */
  public static String plain(String text) {
    return text.replace('\0', ' ');
  }
}
