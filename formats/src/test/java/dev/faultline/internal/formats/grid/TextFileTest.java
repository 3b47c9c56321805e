package dev.faultline.internal.formats.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void readsUnicodeWithOrWithoutAMark(Charset charset, boolean marked) {
    Workbook workbook =
        Workbook.read(
            ((marked ? "\uFEFF" : "") + "失效模式\tS\tO\r\nÖl tritt aus\t8\t3\r\n").getBytes(charset),
            "a.txt");

    assertThat(Samples.rows(workbook)).containsExactly("失效模式|S|O", "Öl tritt aus|8|3");
    assertThat(workbook.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1252  | Größe außer Maß, Öl tritt aus
      windows-1252  | Défaillance à l’arrêt, pièce cassée
      windows-1252  | Detecção, vedação não cumpre
      windows-1252  | Daño en la válvula, ¿presión?
      windows-1252  | Gravità, può
      windows-1252  | Over 90°C
      windows-1252  | Gap of 5 µm
      windows-1252  | Operator’s error – late
      windows-1250  | Możliwość wykrycia, pęknięcie złącza
      windows-1250  | Příčina, těsnění netěsní
      ISO-8859-2    | Możliwość wykrycia, pęknięcie złącza
      windows-1254  | Şiddet, sızıntı, olasılık
      windows-1251  | Вид отказа, утечка масла
      windows-1253  | Τρόπος αστοχίας, διαρροή λαδιού
      GBK           | 失效模式，密封圈泄漏
      GBK           | 电机过热停转
      Big5          | 失效模式，密封圈洩漏
      windows-31j   | 故障モード、油が漏れる
      EUC-JP        | 故障モード、油が漏れる
      x-windows-949 | 고장 형태, 기름 누출
      x-windows-949 | 모터 과열
      x-MacRoman    | Défaillance à l’arrêt, pièce cassée
      IBM850        | Größe außer Maß, Öl tritt aus
      """)
  void guessesACodePageAndSaysSo(Charset charset, String words) {
    Workbook workbook = Workbook.read(("Mode;S;O\n" + words + ";8;3\n").getBytes(charset), "a.csv");

    assertThat(Samples.rows(workbook)).containsExactly("Mode|S|O", words + "|8|3");
    assertThat(workbook.notices())
        .singleElement()
        .asString()
        .contains("does not name its encoding");
  }

  @Test
  void theFirstAccentMayComeLateInTheFile() {
    Workbook workbook =
        Workbook.read(
            ("Leaks;8;3\n".repeat(40_000) + "Öl tritt aus;8;3\n").getBytes(ISO_8859_1), "a.csv");

    assertThat(Samples.rows(workbook)).endsWith("Öl tritt aus|8|3");
  }

  @Test
  void oneBadByteDoesNotTurnUtf8IntoACodePage() {
    byte[] file = "Größe;Öl;x\n".getBytes(UTF_8);
    file[file.length - 2] = (byte) 0xE9;

    Workbook workbook = Workbook.read(file, "a.csv");

    assertThat(Samples.rows(workbook)).containsExactly("Größe|Öl|\uFFFD");
    assertThat(workbook.notices()).singleElement().asString().contains("damaged");
  }
}
