package dev.faultline.internal.formats.json;

import dev.faultline.internal.core.scheme.Scheme;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scheme as a file of its own, or as the plain value inside an analysis. */
public final class SchemeFile {
  private SchemeFile() {}

  public static Scheme read(byte[] bytes) {
    Envelope.SCHEME.check(bytes);
    return fromPlain(Envelope.contentOf(Json.parse(bytes)));
  }

  public static void write(Scheme scheme, OutputStream out) throws IOException {
    Json.write(Envelope.SCHEME.around(plain(scheme)), out);
  }

  public static Scheme fromPlain(@Nullable Object plain) {
    return JsonObject.read(plain, SchemeReader::scheme);
  }

  public static Map<String, @Nullable Object> plain(Scheme scheme) {
    return SchemeWriter.plain(scheme);
  }
}
