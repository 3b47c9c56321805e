package dev.faultline.internal.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.server.Settings;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicAddressTest {
  @ParameterizedTest
  @CsvSource({
    "https://FMEA.example/, https://fmea.example",
    "https://fmea.example:443, https://fmea.example",
    "https://fmea.example:80, https://fmea.example:80",
    "http://fmea.example:8080, http://fmea.example:8080"
  })
  void itIsSpelledAsABrowserSpellsAnOrigin(String given, String origin) {
    assertThat(PublicAddress.parse(given)).hasToString(origin);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fmea.example", "https://fmea.example/fmea", "ftp://a", "https://a b"})
  void anythingElseIsRefused(String given) {
    assertThatThrownBy(() -> PublicAddress.parse(given)).hasMessageContaining("with no path");
  }

  @Test
  void itTakesAccounts() {
    Map<String, String> environment = Map.of(PublicAddress.VARIABLE, "https://fmea.example");
    Settings settings = new Settings("127.0.0.1", 0, Path.of(""), null, false, environment);

    assertThatThrownBy(() -> new PublicAddress(settings)).hasMessageContaining("--accounts");
  }
}
