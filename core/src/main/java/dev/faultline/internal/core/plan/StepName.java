package dev.faultline.internal.core.plan;

import dev.faultline.internal.core.Wording;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a document calls a step.
 *
 * @param written the number and the name as they stand there
 * @param number the same for 0010, 10 and OP10, also where it opens the name; empty for none
 * @param name without any number
 */
public record StepName(String written, String number, String name) {
  private static final String PREFIX =
      "(?:operation|operaci[oó]n|opera[cç][aã]o|operazione|operacja|oper|opn|op|process step|process|step|station|stn"
          + "|arbeitsgang|ag|avo|afo|schritt|[ée]tape|etapa|paso|passo|fase|krok|no|nr|#|工序|工程|공정)[\\s.:#_-]*";
  private static final String DIGITS = "\\d{1,9}(?:[.,-]\\d{1,4}){0,4}";
  private static final Pattern PREFIXED = pattern("^(?:" + PREFIX + "){1,2}(?=\\d)");
  private static final Pattern OPENING =
      pattern(
          "^[(\\[]?((?:"
              + PREFIX
              + "){1,2}"
              + DIGITS
              + "[a-z]?(?![a-z\\d])|"
              + DIGITS
              + "(?=$|[\\s:)\\]_、\\p{IsHan}]|[.–-](?!\\d))(?!\\s*%))[\\s.:)\\]_、–-]*");
  private static final Pattern CLOSING = pattern("[(\\[ ](" + PREFIX + DIGITS + "[a-z]?)[)\\]]?$");

  public static StepName of(String number, String name) {
    String written = (number + " " + name).strip().replaceAll("\\s+", " ");
    String plain =
        Normalizer.normalize(
                number.isBlank() || name.isBlank() ? written : name, Normalizer.Form.NFKC)
            .strip();
    Matcher opening = OPENING.matcher(plain);
    Matcher closing = CLOSING.matcher(plain);
    boolean opens = opening.find();
    if (!number.isBlank() && !name.isBlank()) {
      boolean repeated = opens && keyOf(opening.group(1)).equals(keyOf(number));
      return new StepName(
          written, keyOf(number), repeated ? plain.substring(opening.end()) : plain);
    }
    if (opens) {
      return new StepName(written, keyOf(opening.group(1)), plain.substring(opening.end()));
    }
    if (closing.find()) {
      return new StepName(
          written, keyOf(closing.group(1)), plain.substring(0, closing.start()).strip());
    }
    return new StepName(written, keyOf(number), plain);
  }

  private static String keyOf(String number) {
    String plain =
        Normalizer.normalize(number, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return PREFIXED
        .matcher(plain)
        .replaceFirst("")
        .replaceAll("(?<=\\d)[,-](?=\\d)", ".")
        .replaceAll("[^\\p{L}\\d.]|\\.$", "")
        .replaceAll("(?<!\\d)0+(?=\\d)", "")
        .replaceFirst("\\.0$", "");
  }

  /** The number of the step that 10.1 is a part of; empty for any other. */
  String wholeNumber() {
    String whole = number.replaceFirst("(?<=\\d)\\.\\d+$", "");
    return whole.equals(number) ? "" : whole;
  }

  public boolean isBlank() {
    return written.isEmpty();
  }

  /** The same for two spellings of one number and name. */
  String key() {
    return number + "|" + Wording.normal(name);
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
