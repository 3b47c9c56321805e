package dev.faultline.internal.formats.grid;

import static dev.faultline.internal.formats.grid.Samples.ods;
import static dev.faultline.internal.formats.grid.Samples.xlsx;
import static dev.faultline.internal.formats.grid.Samples.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.faultline.internal.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
  private static final String SHEET =
      "<sheetData><row><c><v>8</v></c><c><v>3</v></c></row></sheetData>";

  @TempDir Path folder;

  static Stream<Arguments> unreadable() throws IOException {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    return Stream.of(
        arguments("is empty", new byte[0]),
        arguments("is empty", latin("\357\273\277 \r\n,,\r\n")),
        arguments("a PDF", latin("%PDF-1.7\n")),
        arguments("an image", latin("\211PNG\r\n")),
        arguments("binary file", noise),
        arguments("binary file", new byte[4000]),
        arguments("RTF", latin("{\\rtf1 }")),
        arguments("Git LFS", latin("version https://git-lfs.github.com/spec/v1\n")),
        arguments("XML of another kind", latin("<?xml version='1.0'?><fmea/>")),
        arguments("JSON of another kind", latin("[{\"mode\": 1}]")),
        arguments("no table", latin("<html><p>Sign in</p></html>")),
        arguments("no table", Samples.docx("<p/>")),
        arguments(".xlsb", zip("xl/workbook.bin", "")),
        arguments("Apple Numbers", zip("Index/Document.iwa", "")),
        arguments("zip archive", zip("fmea.csv", "")),
        arguments(
            "OpenDocument text",
            zip(
                "mimetype",
                "",
                "META-INF/manifest.xml",
                "<m/>",
                "content.xml",
                "<d><body><text/></body></d>")),
        arguments("(.doc)", compoundFile("WordDocument")),
        arguments("Excel 95", compoundFile("Book")),
        arguments("password-protected", compoundFile("EncryptionInfo", "EncryptedPackage")),
        arguments(
            "password-protected",
            zip(
                "mimetype",
                "",
                "META-INF/manifest.xml",
                "<m><file-entry><encryption-data/></file-entry></m>")),
        arguments("damaged", xlsx("<sheetData><row>")),
        arguments("damaged", xlsx("<sheetData><row><c t='s'><v>5</v></c></row></sheetData>")),
        arguments("damaged", xlsx(SHEET, "xl/_rels/workbook.xml.rels", "<Relationships/>")));
  }

  static Stream<Arguments> pastALimit() {
    String filled =
        "<table name='A'><table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'><p>x</p></table-cell></table-row></table>";
    return Stream.of(
        arguments("1,048,576 rows", latin("x\n".repeat(Limits.ROWS + 1))),
        arguments("1,048,576 rows", ods(filled.formatted(2_000_000_000, 1))),
        arguments("16,384 columns", latin("x,".repeat(20_000))),
        arguments("16,384 columns", ods(filled.formatted(1, 2_000_000_000))),
        arguments(
            "16,000,000 cells",
            xlsx(
                "<sheetData>"
                    + "<row><c r='XFD1'><v>1</v></c></row>".repeat(1000)
                    + "</sheetData>")),
        arguments("100,000 characters", latin("a,b\n" + "x".repeat(1_000_000))),
        arguments(
            "100,000 characters",
            xlsx(
                "",
                "xl/sharedStrings.xml",
                "<sst><si><t>" + "x".repeat(100_001) + "</t></si></sst>")),
        arguments("16 MB", xlsx("<a b='" + "x".repeat(17 * Limits.MB) + "'/>")),
        arguments("200 levels", xlsx("<a>".repeat(300))),
        arguments("2,000 sheets", latin("<table><tr><td>x</table>".repeat(2001))),
        arguments("1,024 MB", withDeclaredSize(xlsx(SHEET), Integer.MAX_VALUE)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"unreadable", "pastALimit"})
  void namesTheCauseButNotTheFile(String cause, byte[] file) {
    assertThatThrownBy(() -> Workbook.read(file, "fmea.xlsx"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("fmea.xlsx");
  }

  @Test
  void refusesAMissingFileAFolderAndAFileThatIsTooLarge() throws IOException {
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }

    assertThatThrownBy(() -> Workbook.read(folder.resolve("gone.xlsx")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Workbook.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> Workbook.read(large)).hasMessageContaining("100 MB");
  }

  @Test
  void refusesAWorkbookCutAtAnyPoint() {
    byte[] file = xlsx(SHEET);
    for (int length = 2; length < file.length; length += 7) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> Samples.first(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void refusesAPartThatIsLargerThanItSays() {
    assertThatThrownBy(() -> Samples.first(withDeclaredSize(xlsx(SHEET), 20)))
        .hasMessageContaining("damaged");
  }

  @Test
  void aFlippedBitNeverChangesAValue() {
    byte[] file = xlsx(SHEET);
    for (int index = 4; index < file.length; index++) {
      byte[] flipped = file.clone();
      flipped[index] ^= (byte) (1 << (index % 8));
      try {
        assertThat(Samples.rows(Samples.first(flipped))).containsExactly("8|3");
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageNotContaining("Exception");
      }
    }
  }

  @Test
  void neverExpandsAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    byte[] file =
        xlsx(
            "<sheetData><row><c t='s'><v>0</v></c></row></sheetData>",
            "xl/sharedStrings.xml",
            "<!DOCTYPE sst [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]><sst><si><t>&e;</t></si></sst>");

    assertThatThrownBy(() -> Samples.first(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void refusesMoreTextThanItsShareOfTheHeap() {
    Allowance allowance = new Allowance();
    String text = "漏".repeat(50_000);

    assertThatThrownBy(() -> IntStream.range(0, 1700).forEach(i -> allowance.addText(text)))
        .hasMessageContaining("160 MB");
  }

  /** Rewrites the size of the first sheet in the directory at the end of the zip. */
  private static byte[] withDeclaredSize(byte[] zip, int size) {
    int name = new String(zip, ISO_8859_1).lastIndexOf("xl/worksheets/one.xml");
    return ByteBuffer.wrap(zip).putInt(name - 22, Integer.reverseBytes(size)).array();
  }

  private static byte[] compoundFile(String... streams) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      for (String stream : streams) {
        file.createDocument(new ByteArrayInputStream(new byte[16]), stream);
      }
      file.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  private static byte[] latin(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
