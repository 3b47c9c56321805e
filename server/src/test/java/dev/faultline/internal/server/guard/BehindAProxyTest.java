package dev.faultline.internal.server.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.LocalProvider;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Team.Person;
import dev.faultline.internal.server.Workbench;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A second server of the team. Every request goes to it; only the headers name other places. */
class BehindAProxyTest {
  private static final String PUBLIC = "https://fmea.example";
  private static final Workbench SERVER = start();

  private final Team team = Team.shared();

  private static Workbench start() {
    Map<String, String> environment = new HashMap<>(LocalProvider.shared().environment());
    environment.put("FAULTLINE_PUBLIC_URL", "https://FMEA.example:443/");
    return Team.anotherServer(environment);
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource({
    "fmea.example, https://fmea.example, 200",
    "127.0.0.1:8080, https://fmea.example, 200",
    "192.0.2.7:8080, , 200",
    "fmea.example, http://fmea.example, 403",
    "fmea.example, https://wiki.fmea.example, 403",
    "other.example, , 403",
    "192.0.2.7.other.example, , 403"
  })
  void itAnswersToItsPublicNameAndItsOwnPages(String host, @Nullable String origin, int status)
      throws IOException {
    String headers = "Host: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);

    assertThat(GuardsTest.raw(SERVER.address().getPort(), "GET /api/v1/health", headers))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void cookiesAreSecureAndLinksAndTheProviderGetThePublicAddress() {
    Client browser = new Client(SERVER.address()).with("Origin", PUBLIC);

    assertThat(browser.get("/api/v1/session").header("Set-Cookie")).contains("Secure");
    assertThat(Team.signIn(browser, Team.ADMINISTRATOR, Team.PASSWORD).header("Set-Cookie"))
        .startsWith("__Host-faultline-session=")
        .contains("Secure", "HttpOnly");
    JsonNode invited =
        browser.post("/api/v1/accounts", "{'email': 'far@example.com', 'name': 'Far'}").json();
    assertThat(invited.at("/link/url").asString()).startsWith(PUBLIC + "/welcome#");
    assertThat(browser.get("/api/v1/session/oidc").header("Location"))
        .contains("redirect_uri=" + PUBLIC + "/api/v1/session/oidc/callback");
  }

  @Test
  void guessesAreCountedForTheClientThatTheProxySaw() {
    JdbcClient sql = team.bean(JdbcClient.class);
    Supplier<Integer> sources =
        () -> sql.sql("SELECT count(*) FROM sign_in_attempt").query(Integer.class).single();
    Client browser = team.browser().at(SERVER.address());
    Team.signIn(browser.with("X-Forwarded-For", "192.0.2.1"), "guessed@example.com", "wrong")
        .problem(400);
    int before = sources.get();

    Team.signIn(
        browser.with("X-Forwarded-For", "192.0.2.9, 192.0.2.1"), "guessed@example.com", "wrong");
    assertThat(sources.get()).isEqualTo(before);
    Team.signIn(browser.with("X-Forwarded-For", "192.0.2.2"), "guessed@example.com", "wrong");
    assertThat(sources.get()).isEqualTo(before + 1);
  }

  @Test
  void aSessionBegunOnOneServerHoldsOnAnotherUntilItEnds() {
    Client first = team.browser();
    String cookie = Team.signIn(first, Team.ADMINISTRATOR, Team.PASSWORD).header("Set-Cookie");
    Client second =
        new Client(SERVER.address()).with("Cookie", "__Host-" + cookie.replaceFirst(";.*", ""));

    second.get("/api/v1/accounts").json();
    first.delete("/api/v1/session");
    second.get("/api/v1/accounts").problem(401);
  }

  @Test
  void anImportBegunOnOneServerIsFinishedOnAnother() {
    Person person = team.person("Importer");
    Client first = person.script();
    String rows = ("Leaks," + "worn ".repeat(400) + ",8,3,2\n").repeat(600) + "Last,Wear,9,9,9\n";
    byte[] sheet = ("Failure mode,Cause,Severity,Occurrence,Detection\n" + rows).getBytes(UTF_8);
    String waiting =
        "/api/internal/imports/"
            + first
                .upload("/api/internal/imports", "Big.csv", sheet)
                .json()
                .get("importId")
                .asString();
    String choices = "{'afresh': false, 'columns': []}";

    String id =
        first.at(SERVER.address()).post(waiting + "/analysis", choices).json().get("id").asString();

    assertThat(
            first.get("/api/v1/analyses/" + id + "/assessment").json().at("/risks/0/rpn").asInt())
        .isEqualTo(729);
    first.post(waiting + "/analysis", choices).problem(404);
  }
}
