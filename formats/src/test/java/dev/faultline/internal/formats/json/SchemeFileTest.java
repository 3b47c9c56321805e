package dev.faultline.internal.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.core.scheme.Scheme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SchemeFileTest {
  @Test
  void everyBuiltInSchemeIsTheSameAfterWritingAndReading() throws IOException {
    assertThat(Schemes.builtIn()).hasSize(6);
    for (Scheme scheme : Schemes.builtIn()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      SchemeFile.write(scheme, out);
      assertThat(SchemeFile.read(out.toByteArray())).isEqualTo(scheme);
    }
  }
}
