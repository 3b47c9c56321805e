package dev.faultline.internal.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.OutputFormat;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF as another library reads it. Reading fails on text that is off the page or overprinted. */
final class PrintedPdf extends PDFTextStripper {
  final List<String> pages = new ArrayList<>();
  final List<PDRectangle> papers = new ArrayList<>();
  final Set<String> fonts = new java.util.TreeSet<>();
  private final Map<Integer, List<Rectangle2D>> inked = new HashMap<>();

  PrintedPdf(byte[] content) throws IOException {
    setSuppressDuplicateOverlappingText(false);
    try (PDDocument pdf = Loader.loadPDF(content)) {
      for (PDPage page : pdf.getPages()) {
        assertThat(page.getAnnotations()).isEmpty();
        papers.add(page.getMediaBox());
        setStartPage(papers.size());
        setEndPage(papers.size());
        inked.clear();
        pages.add(getText(pdf));
      }
    }
  }

  static PrintedPdf of(Analysis analysis) throws IOException {
    return new PrintedPdf(Reports.write(OutputFormat.PDF, analysis, Reports.OPTIONS));
  }

  static String unspaced(String text) {
    return text.replaceAll("\\s", "");
  }

  String text() {
    return String.join("", pages);
  }

  /** The pages from the worksheet's first to the last before the scales. */
  List<String> worksheet() {
    return pages.subList(pageHeaded("Worksheet"), pageHeaded("Scales"));
  }

  int pageHeaded(String title) {
    return IntStream.range(0, pages.size())
        .filter(page -> pages.get(page).lines().anyMatch(title::equals))
        .findFirst()
        .orElseThrow();
  }

  @Override
  protected void processTextPosition(TextPosition glyph) {
    super.processTextPosition(glyph);
    PDFont font = glyph.getFont();
    if (fonts.add(font.getName())) {
      assertThat(font.isEmbedded()).isTrue();
    }
    PDRectangle paper = papers.get(papers.size() - 1);
    float x = glyph.getTextMatrix().getTranslateX();
    float y = glyph.getTextMatrix().getTranslateY();
    if (x < 29 || x > paper.getWidth() - 29 || y < 20 || y > paper.getHeight() - 29) {
      throw new AssertionError(glyph + " is off page " + papers.size() + " at " + x + ", " + y);
    }
    if (glyph.getDir() == 0 && !glyph.getUnicode().isBlank()) {
      ink(glyph, new Rectangle2D.Float(x + 0.3f, y, glyph.getWidth() - 0.6f, 4.5f));
    }
  }

  private void ink(TextPosition glyph, Rectangle2D box) {
    int band = (int) box.getY() / 5;
    for (int near = band - 1; near <= band + 1; near++) {
      for (Rectangle2D other : inked.getOrDefault(near, List.of())) {
        if (other.intersects(box)) {
          throw new AssertionError(glyph + " overprints on page " + papers.size() + " at " + box);
        }
      }
    }
    inked.computeIfAbsent(band, each -> new ArrayList<>()).add(box);
  }
}
