package dev.faultline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopTest {
  private static final Path HOME = Path.of("/home/ada");

  @ParameterizedTest
  @CsvSource({
    "Linux, OTHER, /x, /home/ada/.local/share/faultline",
    "Linux, XDG_DATA_HOME, /x, /x/faultline",
    "Linux, XDG_DATA_HOME, relative, /home/ada/.local/share/faultline",
    "Mac OS X, XDG_DATA_HOME, /x, /home/ada/Library/Application Support/Faultline",
    "Windows 11, LOCALAPPDATA, /x, /x/Faultline",
    "Windows 11, OTHER, /x, /home/ada/AppData/Local/Faultline"
  })
  void theDataFolderIsWhereTheSystemKeepsSuchThings(
      String system, String variable, String value, Path folder) {
    assertThat(new Desktop(system, HOME, Map.of(variable, value)).dataFolder()).isEqualTo(folder);
  }

  @Test
  void aBrowserIsOpenedOnlyWhereThereIsAScreen() {
    URI address = URI.create("http://127.0.0.1:1/");

    assertThat(new Desktop("Linux", HOME, Map.of()).browserCommand(address)).isEmpty();
    assertThat(new Desktop("Linux", HOME, Map.of("DISPLAY", ":0")).browserCommand(address))
        .containsExactly("xdg-open", "http://127.0.0.1:1/");
  }
}
