package dev.faultline.internal.server;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * A server with accounts, and the people on it. Tests share one, and each invites its own people.
 */
public final class Team {
  public static final String PASSWORD = "belt seal pump valve";
  public static final String ADMINISTRATOR = "admin@example.com";

  /** Someone with a browser that is signed in. */
  public record Person(String id, String email, Client http) {
    /** Makes a blank analysis, and returns its path. */
    public String creates(String title) {
      JsonNode made = http.post("/api/v1/analyses", "{'title': '" + title + "'}").json();
      return "/api/v1/analyses/" + made.get("id").asString();
    }

    public Answer shares(String analysis, Person with, String role) {
      return http.send("PUT", analysis + "/members/" + with.id, "{'role': '" + role + "'}");
    }

    /** A client with no cookies, and a new API token of this person's. */
    public Client script() {
      JsonNode token = http.post("/api/v1/account/tokens", "{'name': 'Script'}").json();
      return new Client(http.address())
          .with("Authorization", "Bearer " + token.get("secret").asString());
    }
  }

  private static final class Shared {
    static final Path FOLDER = Path.of("target", "test-team");
    static final Team TEAM = start();

    private static Team start() {
      FileSystemUtils.deleteRecursively(FOLDER.toFile());
      Workbench server =
          serverOn(TestStore.POSTGRESQL, FOLDER, LocalProvider.shared().environment());
      redeem(server, setupLink(server), "'email': '" + ADMINISTRATOR + "', 'name': 'Admin',")
          .json();
      return new Team(server);
    }
  }

  private static final AtomicReference<Instant> NOW = new AtomicReference<>(ServerTest.NOW);
  private static final AtomicInteger PEOPLE = new AtomicInteger();

  private final Workbench server;
  private @Nullable Person administrator;

  /** The server's administrator has the usual address and password. */
  public Team(Workbench server) {
    this.server = server;
  }

  /** On PostgreSQL, where writers really do run side by side. */
  public static Team shared() {
    return Shared.TEAM;
  }

  /** One more on the shared team's store. The caller closes it. */
  public static Workbench anotherServer(Map<String, String> environment) {
    requireNonNull(shared());
    return serverOn(TestStore.POSTGRESQL, Shared.FOLDER, environment);
  }

  /** Its clock stands still until a test lets time pass. */
  public static Workbench serverOn(Path folder, Map<String, String> environment) {
    return serverOn(TestStore.USUAL, folder, environment);
  }

  private static Workbench serverOn(TestStore store, Path folder, Map<String, String> environment) {
    InstantSource time = () -> requireNonNull(NOW.get());
    return Workbench.start(
        store.settings(folder, true, environment), time.withZone(ZoneOffset.UTC));
  }

  public static void pass(Duration time) {
    NOW.updateAndGet(now -> now.plus(time));
  }

  public static String setupLink(Workbench server) {
    return server.setupLink().orElseThrow().toString();
  }

  /** Sets the usual password in a new browser, and answers with its session if that worked. */
  public static Answer redeem(Workbench server, String link, String fields) {
    Client browser = new Team(server).browser();
    Answer answer = redeem(browser, link, fields + "'password': '" + PASSWORD + "'");
    return answer.status() == 204 ? browser.get("/api/v1/session") : answer;
  }

  public static Answer redeem(Client browser, String link, String fields) {
    return browser.post(
        "/api/v1/session/link",
        "{'secret': '%s', %s}".formatted(URI.create(link).getFragment(), fields));
  }

  public static Answer signIn(Client browser, String email, String password) {
    return browser.post(
        "/api/v1/session", "{'email': '%s', 'password': '%s'}".formatted(email, password));
  }

  public Workbench server() {
    return server;
  }

  public <T> T bean(Class<T> type) {
    return server.bean(type);
  }

  /** One that has opened the sign-in page. */
  public Client browser() {
    Client browser = new Client(server.address());
    browser.get("/api/v1/session");
    return browser;
  }

  public Person signedIn(String email) {
    Client browser = browser();
    assertThat(signIn(browser, email, PASSWORD).status()).isEqualTo(204);
    return new Person(
        browser.get("/api/v1/session").json().at("/account/id").asString(), email, browser);
  }

  /** Signs in again where time has ended the session. */
  public Person administrator() {
    if (administrator == null || administrator.http().get("/api/v1/people").status() != 200) {
      administrator = signedIn(ADMINISTRATOR);
    }
    return administrator;
  }

  /** Answers with the account and its link. */
  public JsonNode invite(String name) {
    String email = "person" + PEOPLE.incrementAndGet() + "@example.com";
    return administrator()
        .http()
        .post("/api/v1/accounts", "{'email': '%s', 'name': '%s'}".formatted(email, name))
        .json();
  }

  /** Invited, and signed in by the link. */
  public Person person(String name) {
    JsonNode invited = invite(name);
    Client browser = browser();
    assertThat(
            redeem(browser, invited.at("/link/url").asString(), "'password': '" + PASSWORD + "'")
                .status())
        .isEqualTo(204);
    return new Person(
        invited.at("/account/id").asString(), invited.at("/account/email").asString(), browser);
  }
}
