package dev.faultline.internal.server.revisions;

import static dev.faultline.internal.server.Outline.lines;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.AnalysisFile;
import dev.faultline.internal.formats.sheet.ReadOptions;
import dev.faultline.internal.server.Answer;
import dev.faultline.internal.server.ServerTest;
import dev.faultline.internal.server.store.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RevisionsTest extends ServerTest {
  private final String id = pump();
  private final String analysis = "/api/v1/analyses/" + id;

  private Answer step(String step, long version) {
    return http.post(
        analysis + "/revisions/" + step,
        "{'version': %s, 'name': ' Approver  A ', 'note': 'Because'}".formatted(version));
  }

  private void approve(long version) {
    step("submit", version).json();
    step("approve", version).json();
  }

  private void rerate(int from, int to) {
    String change = "[{'op': 'set', 'id': 'seal', 'field': 'occurrence', 'from': %s, 'to': %s}]";
    edit(id, change.formatted(from, to)).json();
  }

  private List<String> revisions() {
    return lines(http.get(analysis + "/revisions").json(), "/number", "/state", "/version");
  }

  private List<String> comparison(long from, long to) {
    JsonNode rows =
        http.get(analysis + "/comparison?from=" + from + "&to=" + to).json().get("rows");
    return lines(rows, "/node", "/subject", "/changes/0");
  }

  @Test
  void aDraftIsSubmittedSentBackAndApprovedAndTheNextEditOpensAnother() {
    assertThat(revisions()).containsExactly("1 draft 0");
    assertThat(step("approve", 0).detail(409)).contains("submitted for review first");
    step("submit", 0).json();
    assertThat(revisions()).containsExactly("1 in-review 0");
    step("send-back", 0).json();
    assertThat(revisions()).containsExactly("1 draft 0");
    step("approve", 0).problem(409);
    step("submit", 0).json();

    JsonNode approved = step("approve", 0).json();
    assertThat(lines(approved.get("steps"), "/type"))
        .containsExactly("submitted", "sent-back", "submitted", "approved");
    assertThat(lines(approved.get("steps"), "/name", "/time")).containsOnly("Approver A " + NOW);
    JsonNode live = http.get(analysis + "/findings").json();
    assertThat(approved.at("/audit/errors")).isEqualTo(live.get("errors"));
    assertThat(step("submit", 0).detail(409)).contains("approved already");

    rerate(6, 2);
    assertThat(revisions()).containsExactly("2 draft 1", "1 approved 0");
    assertThat(
            lines(http.get(analysis + "/revisions/1/findings").json().get("findings"), "/message"))
        .isNotEmpty()
        .isEqualTo(lines(live.get("findings"), "/message"))
        .isNotEqualTo(lines(http.get(analysis + "/findings").json().get("findings"), "/message"));
  }

  @Test
  void anEditIsNeverApprovedUnseen() {
    step("submit", 0).json();
    rerate(6, 2);
    assertThat(revisions()).containsExactly("1 draft 1");
    assertThat(step("approve", 0).detail(409)).contains("edited since you looked");
    step("approve", 1).problem(409);
    step("submit", 1).json();
    assertThat(step("approve", 0).detail(409)).contains("edited since you looked");
    assertThat(comparison(0, 1)).containsExactly("seal Leaks / Seal worn occurrence 6 to 2");
    assertThat(step("approve", 1).json().get("version").asLong()).isEqualTo(1);
  }

  @Test
  void ofAnApprovalAndAnEditAtOnceTheEditIsNeverInTheRevision() {
    for (int round = 1; round <= 6; round++) {
      long version = round - 1L;
      Analysis seen = analyses.snapshot(id).analysis();
      int number = step("submit", version).json().get("number").asInt();
      CompletableFuture<Answer> approval =
          CompletableFuture.supplyAsync(() -> step("approve", version));
      rerate(round % 2 == 1 ? 6 : 2, round % 2 == 1 ? 2 : 6);
      if (approval.join().status() == 200) {
        assertThat(bean(Revisions.class).approved(id, number)).isEqualTo(seen);
      } else {
        approval.join().problem(409);
      }
      assertThat(revisions().get(0)).endsWith(" draft " + round);
    }
  }

  @Test
  void aStepNeedsANameAndSendingBackAReason() {
    assertThat(http.post(analysis + "/revisions/submit", "{'version': 0, 'name': ' '}").detail(400))
        .contains("your name");
    step("submit", 0).json();
    assertThat(
            http.post(analysis + "/revisions/send-back", "{'version': 0, 'name': 'A'}").detail(400))
        .contains("why");
    http.post(analysis + "/bin");
    assertThat(step("approve", 0).detail(400)).contains("in the bin");
  }

  @Test
  void anyTwoAreComparedAndOneIsRestoredAsASingleEditThatCanBeUndone() {
    Analysis first = analyses.snapshot(id).analysis();
    approve(0);
    rerate(6, 3);
    approve(1);
    analyses.edit(id, Origin.fresh(), draft -> draft.remove(new NodeId("crack")));
    Analysis draft = analyses.snapshot(id).analysis();
    assertThat(comparison(1, 0)).containsExactly("seal Leaks / Seal worn occurrence 3 to 6");
    assertThat(comparison(0, 2).get(1)).startsWith("null Leaks / Housing cracked cause removed");
    http.get(analysis + "/comparison?from=0&to=3").problem(404);

    http.post(analysis + "/revisions/1/restore", "{'version': 1}").problem(409);
    http.post(analysis + "/revisions/3/restore", "{'version': 2}").problem(404);
    JsonNode saved = http.post(analysis + "/revisions/1/restore", "{'version': 2}").json();
    assertThat(analyses.snapshot(id).analysis()).isEqualTo(first);
    assertThat(revisions()).containsExactly("3 draft 3", "2 approved 1", "1 approved 0");
    edit(id, saved.get("inverse").toString()).json();
    assertThat(analyses.snapshot(id).analysis()).isEqualTo(draft);
  }

  @Test
  void everyExportShowsItsOwnRevisionAndAReportSaysWhetherThatIsApproved() throws IOException {
    Analysis first = analyses.snapshot(id).analysis();
    assertThat(download("md", "").text()).contains("> DRAFT of revision 1. Not approved.");
    step("submit", 0).json();
    assertThat(download("html", "").text())
        .contains("DRAFT of revision 1, submitted for review by");
    step("approve", 0).json();
    String approval = "Revision 1, approved by Approver A on 2027-03-01. Audit at approval: ";
    assertThat(download("md", "").text()).contains(approval).doesNotContain("DRAFT");
    edit(
            id,
            "[{'op': 'set', 'id': 'seal', 'field': 'text', 'from': 'Seal worn', 'to': 'Seal cut'}]")
        .json();

    for (String format : List.of("json", "csv", "xlsx", "md", "html", "pdf")) {
      String frozen = textOf(format, download(format, "&revision=1"));
      String draft = textOf(format, download(format, ""));
      assertThat(frozen).as(format).contains("Seal worn").doesNotContain("Seal cut", "DRAFT");
      assertThat(draft).as(format).contains("Seal cut").doesNotContain("approved by");
      if (!List.of("json", "csv").contains(format)) {
        assertThat(frozen).as(format).contains(approval);
        assertThat(draft).as(format).contains("DRAFT of revision 2. Not approved.");
      }
    }
    assertThat(download("csv", "&revision=1").header("Content-Disposition"))
        .contains("Test%20rev%201.csv");
    assertThat(download("csv", "&revision=2").header("Content-Disposition"))
        .contains("rev%202%20draft.csv");
    Answer plan = download("html", "&revision=1&form=control-plan");
    assertThat(plan.text()).contains(approval);
    assertThat(plan.header("Content-Disposition")).contains("control%20plan%20rev%201.html");
    download("csv", "&revision=3").problem(404);

    AnalysisFile back = readBack("xlsx");
    assertThat(back.analysis()).isEqualTo(first);
    assertThat(back.notices()).isEmpty();
    assertThat(readBack("md").analysis().fields().toString()).doesNotContain("approved");
  }

  private Answer download(String format, String more) {
    return http.get(analysis + "/download?format=" + format + more);
  }

  private AnalysisFile readBack(String format) {
    byte[] file = download(format, "&revision=1").response().body();
    return AnalysisFile.read(file, "back." + format, ReadOptions.NONE);
  }

  private static String textOf(String format, Answer file) throws IOException {
    StringBuilder text = new StringBuilder();
    if (format.equals("xlsx")) {
      try (ZipInputStream zip =
          new ZipInputStream(new ByteArrayInputStream(file.response().body()))) {
        while (zip.getNextEntry() != null) {
          text.append(new String(zip.readAllBytes(), UTF_8));
        }
      }
    } else if (format.equals("pdf")) {
      try (PdfReader pdf = new PdfReader(file.response().body())) {
        for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
          text.append(new PdfTextExtractor(pdf).getTextFromPage(page));
        }
      }
    } else {
      text.append(file.text());
    }
    return text.toString().replaceAll("\\s+", " ");
  }

  @Test
  void theListOfAnalysesShowsWhatWaitsForReview() {
    String waiting = pump();
    http.post("/api/v1/analyses/" + waiting + "/revisions/submit", "{'name': 'A', 'version': 0}")
        .json();

    assertThat(lines(http.get("/api/v1/analyses").json(), "/id", "/revision", "/revisionState"))
        .contains(waiting + " 1 in-review");
  }
}
