package dev.faultline.internal.server.accounts;

import static dev.faultline.internal.server.Outline.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Workbench;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstAdministratorTest {
  private static final String WHO = "'email': 'Admin@Example.com', 'name': 'Admin',";

  @Test
  void theFirstLinkTakesOverAStoreWhichThenNeverOpensWithoutAccounts(@TempDir Path folder) {
    Settings open = ServerTest.settings(folder, false, Map.of());
    try (Workbench before = Workbench.start(open, ServerTest.CLOCK)) {
      Client local = new Client(before.address());
      local.post("/api/v1/analyses", "{'title': 'From before'}").json();
      assertThat(local.get("/api/v1/session").json().get("accounts").asBoolean()).isFalse();
      assertThat(local.post("/api/v1/accounts", "{}").detail(404)).contains("--accounts");
      assertThat(before.setupLink()).isEmpty();

      try (Workbench server = Team.serverOn(folder, Map.of())) {
        Team team = new Team(server);
        String link = Team.setupLink(server);
        String spare = Team.setupLink(server);
        assertThat(team.browser().get("/api/v1/session").text())
            .contains("\"awaitsAdministrator\":true");
        team.browser().get("/api/v1/analyses").problem(401);

        Team.redeem(server, link, "").problem(400);
        assertThat(Team.redeem(server, link, WHO).json().at("/account/administrator").asBoolean())
            .isTrue();

        Team.redeem(server, spare, "'email': 'late@example.com', 'name': 'Late',").problem(404);
        assertThat(server.setupLink()).isEmpty();
        assertThat(
                lines(
                    team.administrator().http().get("/api/v1/analyses").json(), "/title", "/role"))
            .containsExactly("From before owner");
      }
      assertThat(local.get("/api/v1/analyses").detail(503)).contains("--accounts");
    }
    assertThatThrownBy(() -> Workbench.start(open, ServerTest.CLOCK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("This store has accounts");
  }

  @Test
  void whoeverCanStartAServerCanRecoverAnAdministratorWhoIsLockedOut() {
    Team team = Team.shared();
    Workbench server = team.server();
    assertThatThrownBy(() -> server.recoveryLink(team.person("Other").email()))
        .hasMessageContaining("one of: admin@example.com");
    for (int guess = 0; guess < Throttle.AN_ADDRESS; guess++) {
      team.bean(Throttle.class).admit(Team.ADMINISTRATOR, "guesser");
    }
    Team.signIn(team.browser(), Team.ADMINISTRATOR, Team.PASSWORD).problem(429);

    Team.redeem(server, server.recoveryLink(Team.ADMINISTRATOR).toString(), "").json();

    team.signedIn(Team.ADMINISTRATOR).http().get("/api/v1/accounts").json();
  }
}
