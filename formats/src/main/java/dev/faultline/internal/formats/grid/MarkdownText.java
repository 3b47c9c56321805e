package dev.faultline.internal.formats.grid;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;

/** The text of a Markdown cell or heading as it is rendered, without its markup. */
final class MarkdownText {
  private static final Pattern MARKUP = Pattern.compile("[*_`~\\[<&\\\\]");

  /** Markdown would make "SOD" of "S*O*D", and 234 of "2*3*4". */
  private static final Pattern TIMES_SIGN = Pattern.compile("(?<=[\\p{L}\\d])\\*(?=[\\p{L}\\d])");

  /** A browser would hide "&lt;LSL&gt;" as an unknown tag. */
  private static final Pattern NOT_A_TAG =
      Pattern.compile(
          "(?i)(?<!\\\\)<(?=[a-z])(?!(a|b|i|u|s|p|br|em|ul|ol|li|div|del|ins|sub|sup|kbd|img|code|font|mark|span|small|strong|strike|center|details|summary)[\\s/>]|https?:)");

  private final List<org.commonmark.Extension> extensions =
      List.of(StrikethroughExtension.builder().requireTwoTildes(true).build());
  private final Parser parser =
      Parser.builder().enabledBlockTypes(Set.of()).extensions(extensions).build();
  private final HtmlRenderer renderer = HtmlRenderer.builder().extensions(extensions).build();

  HtmlText read(String source) {
    Limits.checkCellLength(source.length());
    if (!MARKUP.matcher(source).find()) {
      return new HtmlText(source, "");
    }
    String[] parts = source.split("`", -1);
    for (int outsideCode = 0; outsideCode < parts.length; outsideCode += 2) {
      String times = TIMES_SIGN.matcher(parts[outsideCode]).replaceAll("&#42;");
      parts[outsideCode] = NOT_A_TAG.matcher(times).replaceAll("&lt;");
    }
    String html = renderer.render(parser.parse(String.join("`", parts)));
    HtmlText shown = HtmlText.of(Jsoup.parseBodyFragment(html.replace("</br>", "<br>")).body());
    return html.isEmpty() ? new HtmlText(source, "") : shown;
  }
}
