package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/** Names the kinds of file that people mistake for a worksheet, and says what to do instead. */
final class ForeignFiles {
  private static final String SAVE_AS_XLSX = "Open it and save it as .xlsx.";
  private static final String USE_THE_SOURCE =
      "Use the spreadsheet it was made from, or copy its table into one.";
  private static final String UNPACK = "Unpack it and name the worksheet inside.";

  private ForeignFiles() {}

  /** Refuses a file by its first bytes, given as Latin-1. */
  static void refuseBySignature(String start, String baseName) {
    if (start.startsWith("%PDF-")) {
      throw Refusals.unsupported("a PDF document", USE_THE_SOURCE);
    }
    if (startsWithAny(start, "\211PNG", "\377\330\377", "GIF87a", "GIF89a", "II*\0", "MM\0*")
        || start.startsWith("WEBPVP8", 8)
        || start.startsWith("ftypheic", 4)) {
      throw Refusals.unsupported("an image", USE_THE_SOURCE);
    }
    if (startsWithAny(start, "\037\213", "7z\274\257", "Rar!\032", "\3757zXZ", "PK\5\6")) {
      throw Refusals.unsupported("a compressed archive", UNPACK);
    }
    if (startsWithAny(
        start, "\011\0\4\0", "\011\2\6\0", "\011\4\6\0", "\011\010\010\0", "\011\010\020\0")) {
      throw oldExcel();
    }
    if (baseName.startsWith("~$") && start.indexOf('\0') >= 0) {
      throw Refusals.unsupported(
          "the lock file that Office keeps beside an open document",
          "Use the file whose name does not start with ~$.");
    }
  }

  static void refuseText(String head) {
    if (head.startsWith("{\\rtf")) {
      throw Refusals.unsupported("an RTF document", "Open it and save it as .docx.");
    }
    if (startsWithAny(head, "MIME-Version:", "From: <Saved by")) {
      throw Refusals.unsupported("a web archive (.mht)", SAVE_AS_XLSX);
    }
    if (startsWithAny(head, "ID;PWXL", "ID;PCALC")) {
      throw Refusals.unsupported("a SYLK file", SAVE_AS_XLSX);
    }
    if (head.startsWith("version https://git-lfs")) {
      throw new BadInputException(
          "This is a Git LFS pointer and not the worksheet itself. Fetch that with \"git lfs pull\".");
    }
    if (head.startsWith("<?xml")) {
      throw Refusals.unsupported(
          "XML of another kind than a spreadsheet", "Export the FMEA as .xlsx or .csv.");
    }
    if (startsWithAny(head, "{", "[")
        && Pattern.compile("(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:").matcher(head).lookingAt()) {
      throw Refusals.unsupported(
          "JSON of another kind than a .fmea.json file", "Export the FMEA as .xlsx or .csv.");
    }
  }

  /** Says what a zip file is, from the names of its parts in lower case. */
  static BadInputException zip(Set<String> parts) {
    if (parts.contains("xl/workbook.bin")) {
      return Refusals.unsupported("an Excel binary workbook (.xlsb)", SAVE_AS_XLSX);
    }
    if (parts.stream().anyMatch(part -> part.endsWith(".iwa") || part.endsWith("index.zip"))) {
      return Refusals.unsupported(
          "an Apple Numbers or Pages document",
          "Open it and choose File > Export To > Excel or Word.");
    }
    if (parts.contains("ppt/presentation.xml")) {
      return presentation();
    }
    if (parts.contains("[content_types].xml")) {
      return Refusals.damaged(new ZipException("The main part is missing"));
    }
    return Refusals.unsupported("a zip archive", UNPACK);
  }

  static BadInputException presentation() {
    return Refusals.unsupported("a presentation", USE_THE_SOURCE);
  }

  static BadInputException oldExcel() {
    return Refusals.unsupported("a workbook of Excel 95 or earlier", SAVE_AS_XLSX);
  }

  static BadInputException binary() {
    return new BadInputException(
        "This is a binary file of an unknown kind, or a damaged one. Save the worksheet as .xlsx, .xls, .ods, .csv, .md, .html or .docx.");
  }

  private static boolean startsWithAny(String text, String... starts) {
    for (String start : starts) {
      if (text.startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
