package dev.faultline.internal.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.LocalProvider;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.Team;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ProviderTest {
  private static final String START = "/api/v1/session/oidc";

  private final Team team = Team.shared();
  private final LocalProvider provider = LocalProvider.shared();
  private final Client browser = team.browser();

  private String page() {
    return browser.get(START).header("Location");
  }

  /** The name of whoever is then signed in, or else where the browser was sent. */
  private String comeBack(String callback) {
    String location = browser.get(callback).header("Location");
    JsonNode account = browser.get("/api/v1/session").json().get("account");
    browser.delete("/api/v1/session");
    return account.isNull() ? location : account.get("name").asString();
  }

  private String signIn(Map<String, Object> claims) {
    return comeBack(provider.signIn(page(), claims));
  }

  private static Map<String, Object> verified(String subject, String email) {
    return Map.of("sub", subject, "email", email, "email_verified", true, "name", "As provided");
  }

  @Test
  void anInvitedAddressLeadsToItsAccountOnceAndThenTheProvidersIdDoes() {
    JsonNode invited = team.invite("Robin");
    String email = invited.at("/account/email").asString();

    assertThat(browser.get("/api/v1/session").json().get("provider").asString())
        .isEqualTo("Works login");
    assertThat(signIn(Map.of("sub", "robin", "email", email))).endsWith("unverified");
    assertThat(signIn(verified("robin", email.toUpperCase(Locale.ROOT)))).isEqualTo("Robin");
    assertThat(signIn(verified("robin", "married@example.com"))).isEqualTo("Robin");
    assertThat(signIn(verified("successor", email))).endsWith("uninvited");
    Team.redeem(team.server(), invited.at("/link/url").asString(), "").problem(404);

    String account = "/api/v1/accounts/" + invited.at("/account/id").asString();
    team.administrator().http().send("PATCH", account, "{'disabled': true}").json();
    assertThat(signIn(verified("robin", email))).endsWith("uninvited");
  }

  @Test
  void onlyTheNamedDomainsNeedNoInvitation() {
    assertThat(signIn(verified("a", "a@plant.example"))).isEqualTo("As provided");
    assertThat(signIn(Map.of("sub", "b", "email", "b@works.example"))).isEqualTo("b@works.example");
    assertThat(signIn(Map.of("sub", "c", "email", "c@works.example", "email_verified", false)))
        .endsWith("unverified");
    assertThat(signIn(verified("d", "d@networks.example"))).endsWith("uninvited");
  }

  @ParameterizedTest
  @CsvSource({"aud, another-client", "iss, https://other.example", "nonce, another", "exp, 1000"})
  void aTokenThatIsNotForThisSignInIsRefused(String claim, String value) {
    Map<String, Object> claims = new HashMap<>(verified("e", "e@works.example"));
    claims.put(claim, claim.equals("exp") ? Long.valueOf(value) : value);

    assertThat(signIn(claims)).isEqualTo("/?sign-in=failed");
  }

  @Test
  void anAnswerCountsOnlyOnceInTheBrowserThatAskedAndUnderTheProvidersKey() {
    Map<String, Object> claims = verified("f", "f@works.example");

    assertThat(comeBack(provider.signInUnderAnotherKey(page(), claims))).endsWith("failed");
    String anothers = provider.signIn(team.browser().get(START).header("Location"), claims);
    assertThat(page()).contains("code_challenge_method=S256");
    assertThat(comeBack(anothers)).endsWith("failed");

    String callback = provider.signIn(page(), claims);
    Client replaying = browser.copy();
    assertThat(comeBack(callback)).isEqualTo("As provided");
    assertThat(replaying.get(callback).header("Location")).endsWith("failed");
  }

  @ParameterizedTest
  @CsvSource({"https://id.example, FAULTLINE_OIDC_CLIENT_ID", "http://id.example, https://"})
  void halfASettingStopsTheStart(String issuer, String message) {
    Settings settings =
        new Settings(
            "127.0.0.1", 0, Path.of(""), null, true, Map.of("FAULTLINE_OIDC_ISSUER", issuer));

    assertThatThrownBy(() -> new Provider(settings)).hasMessageContaining(message);
  }
}
