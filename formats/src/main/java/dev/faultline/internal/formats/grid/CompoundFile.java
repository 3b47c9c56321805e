package dev.faultline.internal.formats.grid;

import dev.faultline.internal.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The container of Office 97-2003 files, which also wraps a newer file that has a password. */
final class CompoundFile {
  private CompoundFile() {}

  static void read(Reading reading) {
    try (POIFSFileSystem file = new POIFSFileSystem(reading.file().toFile(), true)) {
      DirectoryNode root = file.getRoot();
      if (!root.hasEntryCaseInsensitive("Workbook")) {
        throw refusalOf(root);
      }
      XlsReader reader = new XlsReader(reading);
      try (InputStream in =
          root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
        reader.read(in);
      }
      if (!reader.doubtfulZeros().isEmpty()) {
        LostTextResults.restore(reader.doubtfulZeros(), root, reading);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw Refusals.passwordProtected();
    } catch (OldExcelFormatException e) {
      throw ForeignFiles.oldExcel();
    } catch (IOException | RuntimeException e) {
      throw Refusals.damaged(e); // POI reports damage with a dozen kinds of exception
    }
  }

  private static BadInputException refusalOf(DirectoryNode root) {
    if (root.hasEntryCaseInsensitive("\6DataSpaces")
        && !root.hasEntryCaseInsensitive("EncryptionInfo")) {
      return new BadInputException(
          "The file is encrypted by rights management or a sensitivity label. Save a copy without that protection.");
    }
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      return Refusals.passwordProtected();
    }
    if (root.hasEntryCaseInsensitive("WordDocument")) {
      return Refusals.unsupported(
          "a Word 97-2003 document (.doc)", "Open it and save it as .docx.");
    }
    if (root.hasEntryCaseInsensitive("Book")) {
      return ForeignFiles.oldExcel();
    }
    return root.hasEntryCaseInsensitive("PowerPoint Document")
        ? ForeignFiles.presentation()
        : ForeignFiles.binary();
  }
}
