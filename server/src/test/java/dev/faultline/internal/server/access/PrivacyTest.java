package dev.faultline.internal.server.access;

import static dev.faultline.internal.server.Outline.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Team.Person;
import dev.faultline.internal.server.live.Events;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The routes that reach across analyses, which no check of one path can guard. */
class PrivacyTest {
  private final Team team = Team.shared();
  private final Person owner = team.person("Ann Lee");
  private final Person other = team.person("Ann");

  private void addActions(String analysis, String... owners) {
    String actions =
        String.join(
            ", ",
            IntStream.range(0, owners.length)
                .mapToObj(at -> "{'id': 'a%d', 'owner': '%s'}".formatted(at, owners[at]))
                .toList());
    String item =
        """
        {'id': 'i', 'functions': [{'id': 'f', 'modes': [
          {'id': 'm', 'text': 'Prototype rotor bursts', 'causes': [{'id': 'c', 'actions': [%s]}]}]}]}
        """
            .formatted(actions);
    owner
        .http()
        .post(
            analysis + "/edits",
            """
            {'editId': 'one', 'changes': [
              {'op': 'add', 'kind': 'item', 'place': {'parent': 'analysis', 'after': null}, 'node': %s}]}
            """
                .formatted(item))
        .json();
  }

  @Test
  void listsSearchSuggestionsAndActionsShowAnAnalysisOnlyWhileItIsShared() {
    String secret = owner.creates("Prototype");
    addActions(secret, "Prototype team");
    List<String> across =
        List.of(
            "/api/v1/analyses",
            "/api/v1/analyses?search=prototype",
            "/api/v1/actions",
            suggestionsIn(other.creates("Own")));
    // The server's caches are filled by one who may see it.
    assertThat(owner.http().get("/api/v1/actions").text()).contains("Prototype");
    assertThat(owner.http().get(suggestionsIn(secret)).text()).contains("Prototype");
    Predicate<String> showsIt =
        path -> other.http().get(path).json().toString().contains("Prototype");

    assertThat(across).noneMatch(showsIt);
    assertThat(team.administrator().http().get("/api/v1/analyses").text())
        .doesNotContain("Prototype");
    owner.shares(secret, other, "viewer");
    assertThat(across).allMatch(showsIt);
    owner.http().delete(secret + "/members/" + other.id());
    assertThat(across).noneMatch(showsIt);

    String forbidden = other.http().get(secret).text();
    owner.http().post(secret + "/bin");
    assertThat(showsIt.test("/api/v1/analyses?binned=true")).isFalse();
    assertThat(owner.http().delete(secret).status()).isEqualTo(204);
    assertThat(other.http().get(secret).text()).isEqualTo(forbidden);
  }

  @Test
  void liveUpdatesReachOnlyMembersAndEndWithTheRole() throws InterruptedException {
    String analysis = owner.creates("Watched");
    String id = analysis.replaceFirst(".*/", "");
    try (Events outside = new Events(other.http(), id)) {
      outside.next("gone");
      outside.next("end");
    }
    owner.shares(analysis, other, "viewer");
    try (Events inside = new Events(other.http(), id)) {
      inside.next("ready");
      owner.http().delete(analysis + "/members/" + other.id());
      inside.next("gone");
      inside.next("end");
    }
  }

  @Test
  void whoeverMakesAnAnalysisInAnyWayIsItsOnlyMember() {
    String original = owner.creates("Original");
    owner.shares(original, other, "viewer");
    Client http = other.http();
    byte[] file = http.get(original + "/download").response().body();

    List<JsonNode> made =
        List.of(
            http.post(original + "/duplicate").json().get("id"),
            http.post("/api/internal/examples/disc-brake-design").json().get("id"),
            http.upload("/api/v1/analyses", "a.fmea.json", file).json().get("id"),
            http.upload("/api/internal/imports", "a.fmea.json", file).json().get("analysisId"));

    for (JsonNode id : made) {
      JsonNode members = http.get("/api/v1/analyses/" + id.asString() + "/members").json();
      assertThat(lines(members, "/person/name", "/role")).containsExactly("Ann owner");
    }
    assertThat(lines(http.get("/api/v1/analyses?search=original").json(), "/role"))
        .containsExactlyInAnyOrder("viewer", "owner", "owner", "owner");
  }

  @Test
  void anUploadAndItsCorrectionsBelongToTheOneWhoMadeThem() {
    String corrected =
        "{'afresh': false, 'columns': [{'index': 1, 'meaning': 'detection'}, {'index': 3, 'meaning': 'severity'}]}";
    String plain = "{'afresh': false, 'columns': []}";
    String waiting = upload(owner);

    assertThat(other.http().post(waiting + "/preview", plain).detail(404)).contains("no longer");
    other.http().post(waiting + "/analysis", plain).problem(404);
    owner.http().post(waiting + "/analysis", corrected).json();

    assertThat(owner.http().post(upload(owner) + "/preview", plain).text())
        .contains("corrected earlier");
    assertThat(other.http().post(upload(other) + "/preview", plain).json().toString())
        .doesNotContain("corrected earlier");
  }

  private static String upload(Person by) {
    byte[] sheet = "Failure mode,Severity,Occurrence,Detection\nLeaks,8,3,2\n".getBytes(UTF_8);
    return "/api/internal/imports/"
        + by.http()
            .upload("/api/internal/imports", "a.csv", sheet)
            .json()
            .get("importId")
            .asString();
  }

  @Test
  void myActionsAreThoseThatNameMeWholeAloneOrAmongOthers() {
    String analysis = owner.creates("Pump");
    addActions(
        analysis,
        "ann  lee",
        "Ann",
        "Anna",
        "Bo and Ann Lee",
        "Ann Lee (QA), Bo",
        owner.email(),
        "Ann Leeds");
    owner.shares(analysis, other, "viewer");

    assertThat(
            lines(
                owner.http().get("/api/v1/actions?mine=true").json().get("entries"), "/action/id"))
        .containsExactlyInAnyOrder("a0", "a3", "a4", "a5");
    assertThat(
            lines(
                other.http().get("/api/v1/actions?mine=true").json().get("entries"), "/action/id"))
        .containsExactly("a1");
  }

  @Test
  void ofTwoOwnersWhoStepDownAtOnceOneStays() {
    for (int round = 0; round < 5; round++) {
      String analysis = owner.creates("Contested");
      owner.shares(analysis, other, "owner");

      CompletableFuture<Answer> one =
          CompletableFuture.supplyAsync(() -> other.shares(analysis, other, "editor"));
      int mine = owner.shares(analysis, owner, "editor").status();

      assertThat(List.of(mine, one.join().status())).containsExactlyInAnyOrder(204, 400);
    }
  }

  @Test
  void anAnalysisAlwaysKeepsAnOwner() {
    String analysis = owner.creates("Kept");
    Person administrator = team.administrator();

    assertThat(owner.shares(analysis, owner, "editor").detail(400)).contains("needs an owner");
    owner.http().delete(analysis + "/members/" + owner.id()).problem(400);
    owner.shares(analysis, other, "owner");
    assertThat(owner.shares(analysis, owner, "editor").status()).isEqualTo(204);
    administrator
        .http()
        .send("PATCH", "/api/v1/accounts/" + other.id(), "{'disabled': true}")
        .json();

    assertThat(
            lines(
                owner.http().get(analysis + "/members").json(),
                "/person/name",
                "/role",
                "/disabled"))
        .containsExactly("Admin owner false", "Ann owner true", "Ann Lee editor false");
    administrator.shares(analysis, administrator, "viewer").problem(400);
  }

  private static String suggestionsIn(String analysis) {
    return analysis.replace("/v1/", "/internal/") + "/suggestions?kind=mode&text=rotor";
  }
}
