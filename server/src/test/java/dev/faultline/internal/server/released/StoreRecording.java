package dev.faultline.internal.server.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.TestStore;
import dev.faultline.internal.server.Workbench;
import dev.faultline.internal.server.backup.Backups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Run by {@code released/record}: uses every feature of a store, and saves it with its answers. */
class StoreRecording {
  private static final JsonMapper JSON = JsonMapper.shared();
  private static final String ANALYSES = "/api/v1/analyses";
  private static final List<String> OF_EACH_ANALYSIS =
      List.of(
          "",
          "/assessment",
          "/comments",
          "/descendants",
          "/download",
          "/foundation",
          "/history",
          "/members",
          "/notices",
          "/revisions");

  private final Path release = Releases.FOLDER.resolve(System.getProperty("release"));
  private final ObjectNode recorded = JSON.createObjectNode();
  private final List<String> routes =
      new ArrayList<>(List.of(ANALYSES, ANALYSES + "?binned=true", "/api/v1/accounts"));

  @Test
  void save(@TempDir Path folder) throws IOException {
    try (Workbench server =
        Workbench.start(TestStore.SQLITE.settings(folder, true, Map.of()), ServerTest.CLOCK)) {
      String administrator = "'email': '" + Team.ADMINISTRATOR + "', 'name': 'Admin',";
      Team.redeem(server, Team.setupLink(server), administrator).json();
      Team team = new Team(server);
      Client http = team.administrator().http();
      fill(team, http);
      recorded.set(
          "token", http.post("/api/v1/account/tokens", "{'name': 'CI'}").json().get("secret"));
      routes.forEach(route -> recorded.withObject("/answers").set(route, http.get(route).json()));
      Files.write(
          release.resolve("openapi.json"), http.get("/api/v1/openapi.json").response().body());
      new Backups(TestStore.SQLITE.database(folder))
          .write(release.resolve("store.backup"), ServerTest.CLOCK);
    }
    Files.copy(folder.resolve("faultline.db"), release.resolve("faultline.db"));
    JSON.writeValue(
        new GZIPOutputStream(Files.newOutputStream(release.resolve("answers.json.gz"))), recorded);
  }

  private void fill(Team team, Client http) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        kept(http.upload(ANALYSES, file.getFileName().toString(), Files.readAllBytes(file)).json());
      }
    }
    http.post(team.administrator().creates("In the bin") + "/bin");

    byte[] sheet =
        "Failure mode,Cause,S,O,D,Ticket\nLeaks 漏れ,Seal worn,8,often?,4,T-1\n".getBytes(UTF_8);
    String pump = kept(http.upload(ANALYSES, "Pump.csv", sheet).json());
    team.administrator().shares(pump, team.person("Reviewer"), "approver");
    edit(
        http,
        pump,
        "{'op': 'set', 'id': 'analysis', 'field': 'site', 'from': null, 'to': 'Plant 2'}");
    approve(http, pump, 1);
    String derived = kept(http.post(pump + "/descendants", "{'title': 'Pump B'}").json());
    edit(
        http,
        pump,
        "{'op': 'add', 'kind': 'item', 'place': {'parent': 'analysis'}, 'node': {'id': 'added', 'text': 'Hose'}}");
    approve(http, pump, 2);
    http.post(pump + "/comments", "{'node': 'added', 'text': 'Which hose?'}").json();
    http.post(pump + "/comments/1/replies", "{'text': 'The outlet'}").json();
    http.post(pump + "/comments/1/resolve", "{}").json();
    routes.addAll(
        List.of(
            pump + "/download?revision=1",
            pump + "/revisions/1/findings",
            derived + "/foundation/update"));
    recorded.put("edited", pump);
  }

  private String kept(JsonNode created) {
    String analysis = ANALYSES + "/" + created.get("id").asString();
    OF_EACH_ANALYSIS.forEach(route -> routes.add(analysis + route));
    return analysis;
  }

  private static void edit(Client http, String analysis, String change) {
    http.post(
            analysis + "/edits",
            "{'editId': 'e%x', 'changes': [%s]}".formatted(change.hashCode(), change))
        .json();
  }

  private static void approve(Client http, String analysis, int version) {
    for (String step : List.of("submit", "approve")) {
      http.post(analysis + "/revisions/" + step, "{'version': " + version + ", 'note': 'Seen'}")
          .json();
    }
  }
}
