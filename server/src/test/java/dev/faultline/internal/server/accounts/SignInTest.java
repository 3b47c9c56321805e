package dev.faultline.internal.server.accounts;

import static dev.faultline.internal.server.Outline.lines;
import static dev.faultline.internal.server.Team.PASSWORD;
import static dev.faultline.internal.server.Team.redeem;
import static dev.faultline.internal.server.Team.signIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Team.Person;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class SignInTest {
  private static final String LIST = "/api/v1/analyses";
  private static final String ANOTHER = "quite another password";

  private final Team team = Team.shared();
  private final Person person = team.person("Pat");

  private Answer alter(String change) {
    return team.administrator().http().send("PATCH", "/api/v1/accounts/" + person.id(), change);
  }

  private String newLink(Person by, Person forWhom) {
    return by.http()
        .post("/api/v1/accounts/" + forWhom.id() + "/link")
        .json()
        .get("url")
        .asString();
  }

  @Test
  void guessingIsThrottledAlikeForAKnownAndAnUnknownAddressEvenAllAtOnce() {
    Client browser = team.browser();
    Function<String, List<String>> guessing =
        email ->
            IntStream.range(0, Throttle.AN_ADDRESS + 2)
                .mapToObj(
                    guess ->
                        CompletableFuture.supplyAsync(
                            () -> signIn(browser, email, "wrong").text(),
                            work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .sorted()
                .toList();

    List<String> known = guessing.apply(person.email());

    assertThat(known).isEqualTo(guessing.apply("nobody@example.com"));
    assertThat(known).filteredOn(answer -> answer.contains("\"status\":429")).hasSize(2);
    Answer right = signIn(browser, " " + person.email().toUpperCase(Locale.ROOT), PASSWORD);
    assertThat(right.detail(429)).contains("15 minutes");
    assertThat(right.header("Retry-After")).isEqualTo("901");
    Team.pass(Throttle.WINDOW);
    assertThat(signIn(browser, person.email(), PASSWORD).status()).isEqualTo(204);
  }

  @Test
  void oneClientCannotGuessAtManyAddresses() {
    Throttle throttle = team.bean(Throttle.class);
    IntStream.range(0, Throttle.A_CLIENT).forEach(at -> throttle.admit(at + "@example.com", "one"));

    assertThatThrownBy(() -> throttle.admit("next@example.com", "one")).hasMessageContaining("429");
    throttle.admit("next@example.com", "another");
  }

  @Test
  void aSessionEndsAtSignOutWhenIdleAndAtLastEvenInUse() {
    Client copied = person.http().copy();
    person.http().delete("/api/v1/session");
    copied.get(LIST).problem(401);

    Client busy = team.signedIn(person.email()).http();
    Client idle = team.signedIn(person.email()).http();
    Duration step = Sessions.IDLE.dividedBy(2);
    for (long steps = 1; steps < Sessions.LONGEST.dividedBy(step); steps++) {
      Team.pass(step);
      busy.get(LIST).json();
      if (steps == 2) {
        idle.get(LIST).problem(401);
      }
    }
    Team.pass(step);
    busy.get(LIST).problem(401);
  }

  @Test
  void aBrowserMustRepeatItsCsrfCookieAndMustBeWhoThePageWasOpenedFor() {
    String blank = "{'title': 'Forged'}";

    assertThat(person.http().with("Faultline-Csrf", "guess").post(LIST, blank).detail(403))
        .contains("Faultline-Csrf");
    signIn(new Client(team.server().address()), person.email(), PASSWORD).problem(403);
    person.http().with("Authorization", "Bearer guess").post(LIST, blank).problem(401);
    person
        .http()
        .with("Faultline-Account", team.administrator().id())
        .post(LIST, blank)
        .problem(401);

    assertThat(person.http().with("Faultline-Account", person.id()).get(LIST).json()).isEmpty();
  }

  @Test
  void aTokenActsAsItsOwnerUntilRevokedButCannotManageAccounts() {
    Client script = person.script();
    Answer made = script.post(LIST, "{'title': 'Scripted'}");

    assertThat(made.header("Set-Cookie")).isEmpty();
    assertThat(lines(person.http().get(LIST).json(), "/title")).containsExactly("Scripted");
    script.post("/api/v1/account/tokens", "{'name': 'More'}").problem(403);
    team.administrator().script().get("/api/v1/accounts").problem(403);

    JsonNode token = person.http().get("/api/v1/account/tokens").json().get(0);
    String path = "/api/v1/account/tokens/" + token.get("id").asString();
    assertThat(token.get("usedAt").isNull()).isFalse();
    team.administrator().http().delete(path).problem(404);
    person.http().delete(path);
    assertThat(script.get(LIST).detail(401)).contains("revoked");
  }

  @Test
  void theStoreHoldsNoSecretAsItIsSent() {
    String token =
        person
            .http()
            .post("/api/v1/account/tokens", "{'name': 'A'}")
            .json()
            .get("secret")
            .asString();
    String link = URI.create(newLink(team.administrator(), person)).getFragment();
    String cookie = signIn(team.browser(), person.email(), PASSWORD).header("Set-Cookie");

    String stored =
        Stream.of("account", "account_token", "account_link", "account_session")
            .map(
                table ->
                    team.bean(JdbcClient.class).sql("SELECT * FROM " + table).query().listOfRows())
            .toList()
            .toString();

    assertThat(cookie).startsWith("faultline-session=").contains("HttpOnly", "SameSite=Lax");
    assertThat(stored)
        .contains("$argon2id$v=19$m=19456,t=2,p=1$")
        .doesNotContain(PASSWORD, token, link, cookie.replaceFirst(".*?=(.*?);.*", "$1"));
  }

  @Test
  void changingThePasswordTakesTheOldOneAndSignsOutEveryOtherBrowser() {
    Client elsewhere = team.signedIn(person.email()).http();
    String change = "{'current': '%s', 'password': '%s'}";
    String path = "/api/v1/account/password";

    assertThat(person.http().post(path, change.formatted("wrong", ANOTHER)).detail(400))
        .contains("wrong");
    assertThat(person.http().post(path, change.formatted(PASSWORD, "short")).detail(400))
        .contains("12 to");
    person.http().post(path, change.formatted(PASSWORD, "abababababababab")).problem(400);
    person.http().post(path, change.formatted(PASSWORD, "caf\u00e9 on the corner"));

    person.http().get(LIST).json();
    elsewhere.get(LIST).problem(401);
    signIn(elsewhere, person.email(), PASSWORD).problem(400);
    assertThat(signIn(elsewhere, person.email(), "cafe\u0301 on the corner").status())
        .isEqualTo(204);
  }

  @Test
  void aLinkWorksOnceUntilItIsReplacedOrExpiresAndEndsOlderSessions() {
    String password = "'password': '" + ANOTHER + "'";
    String replaced = newLink(team.administrator(), person);
    String link = newLink(team.administrator(), person);
    Client browser = team.browser();

    redeem(browser, replaced, password).problem(404);
    redeem(browser, link, "'password': 'short'").problem(400);
    assertThat(redeem(browser, link, password).status()).isEqualTo(204);
    redeem(browser, link, password).problem(404);
    browser.get(LIST).json();
    person.http().get(LIST).problem(401);

    String late = newLink(team.administrator(), person);
    Team.pass(Links.ANY_OTHER);
    assertThat(redeem(browser, late, password).detail(404)).contains("expired");
  }

  @Test
  void disablingEndsSessionsTokensAndLinksAndEnablingRevivesNone() {
    Client script = person.script();
    String link = newLink(team.administrator(), person);

    alter("{'disabled': true}").json();
    script.get(LIST).problem(401);
    assertThat(signIn(team.browser(), person.email(), PASSWORD).text())
        .isEqualTo(signIn(team.browser(), "unknown@example.com", PASSWORD).text());
    assertThat(team.administrator().http().get("/api/v1/people").text())
        .doesNotContain(person.id());

    alter("{'disabled': false}").json();
    person.http().get(LIST).problem(401);
    script.get(LIST).problem(401);
    redeem(team.server(), link, "").problem(404);
    team.signedIn(person.email()).http().get(LIST).json();
  }

  @Test
  void theLastAdministratorStaysAndAFormerOnesLinksDie() {
    Person administrator = team.administrator();
    String self = "/api/v1/accounts/" + administrator.id();
    administrator
        .http()
        .post(
            "/api/v1/accounts",
            "{'email': 'heir@example.com', 'name': 'Heir', 'administrator': true}")
        .json();

    assertThat(administrator.http().send("PATCH", self, "{'administrator': false}").detail(400))
        .contains("no administrator");
    administrator.http().send("PATCH", self, "{'disabled': true}").problem(400);

    alter("{'administrator': true}").json();
    String kept = newLink(person, administrator);
    alter("{'administrator': false}").json();
    redeem(team.server(), kept, "").problem(404);
    person.http().get("/api/v1/accounts").problem(403);
  }

  @Test
  void anAccountNeedsAnAddressOfItsOwnAndAName() {
    assertThat(alter("{'email': 'ADMIN@example.com'}").detail(400)).contains("already");
    assertThat(alter("{'email': 'pat'}").detail(400)).contains("e-mail address");
    assertThat(alter("{'name': ' '}").detail(400)).contains("1 to 100");
    assertThat(alter("{'name': ' Pat\\n\\u0000Roe '}").json().get("name").asString())
        .isEqualTo("Pat Roe");
  }
}
