package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.change.Editor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The {@code *.fmea.json} file: a whole analysis with its scheme, in a stable order. */
public final class NativeFile {
  public static final String EXTENSION = ".fmea.json";

  private NativeFile() {}

  /** Whether the bytes start as a JSON object does, in UTF-8 or UTF-16. */
  public static boolean looksLikeJson(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 512), StandardCharsets.ISO_8859_1);
    return start.replaceAll("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", "").matches("(?s)\\{([\"}].*)?");
  }

  public static Analysis read(byte[] bytes) {
    Envelope.ANALYSIS.check(bytes);
    Object file = Json.parse(bytes, NodeJson::revive);
    Analysis analysis = (Analysis) NodeJson.read(Kind.ANALYSIS, Envelope.contentOf(file));
    return new Editor(analysis).analysis();
  }

  /** The same content on one line, for where nobody reads it. */
  public static void writeCompact(Analysis analysis, OutputStream out) throws IOException {
    Json.writeCompact(Envelope.ANALYSIS.around(NodeJson.plain(analysis)), out);
  }

  public static void write(Analysis analysis, OutputStream out) throws IOException {
    Json.write(Envelope.ANALYSIS.around(NodeJson.plain(analysis)), out);
  }
}
