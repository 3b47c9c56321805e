package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.json.NativeFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A large document as one short text, which every database stores alike. */
public final class Packed {
  interface Writing {
    void to(OutputStream out) throws IOException;
  }

  private Packed() {}

  /** As the native file, which every later release can read. */
  public static String of(Analysis analysis) {
    return of(out -> NativeFile.writeCompact(analysis, out));
  }

  public static Analysis analysisOf(String packed) {
    return NativeFile.read(bytesOf(packed));
  }

  static String of(Writing writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes, 1 << 16)) {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static byte[] bytesOf(String packed) {
    byte[] bytes = Base64.getDecoder().decode(packed);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
