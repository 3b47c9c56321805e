package dev.faultline.internal.server.returns;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.compare.Proposal;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(
    path = "/api/v1/analyses/{id}/returns",
    consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
final class ReturnRoutes {
  /** The numbers of the offers hold for this file at this version of the analysis. */
  record ReturnReview(
      long version, boolean hasBase, List<OfferedChange> offers, List<Notice> notices) {}

  /** In a conflict, {@code ours} and {@code theirs} are its two sides. */
  record OfferedChange(
      int number,
      String subject,
      String description,
      @Nullable String ours,
      @Nullable String theirs) {
    static OfferedChange of(Proposal proposal) {
      Proposal.Conflict conflict = proposal.conflict();
      return new OfferedChange(
          proposal.number(),
          proposal.theirs().subject(),
          proposal.theirs().words(),
          conflict == null ? null : conflict.ours(),
          conflict == null ? null : conflict.theirs());
    }
  }

  private final Analyses analyses;

  ReturnRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "What an edited file would change, and where it conflicts; nothing is saved")
  @PostMapping("/review")
  ReturnReview reviewReturn(@PathVariable String id, @RequestPart MultipartFile file)
      throws IOException {
    Snapshot now = analyses.snapshot(id);
    ReturnedFile returned = read(file, id, now);
    return new ReturnReview(
        now.version(),
        returned.hasBase(),
        returned.merge().proposals().stream().map(OfferedChange::of).toList(),
        returned.notices());
  }

  @Operation(summary = "The changes that take in the accepted offers, to be sent as one edit")
  @PostMapping("/changes")
  List<Change> changesOfReturn(
      @PathVariable String id,
      @RequestParam long version,
      @RequestPart MultipartFile file,
      @RequestPart String accepted)
      throws IOException {
    Snapshot now = analyses.snapshot(id);
    if (now.version() != version) {
      throw new BadInputException(
          "The analysis was edited while you reviewed this file. Review it again.");
    }
    if (!accepted.matches("[0-9,]+")) {
      throw new BadInputException("\"accepted\" holds the numbers of offers, such as 0,2,3.");
    }
    Set<String> numbers = Set.copyOf(Arrays.asList(accepted.split(",")));
    Analysis merged =
        read(file, id, now)
            .merge()
            .accepting(proposal -> numbers.contains(String.valueOf(proposal.number())));
    return Diff.between(now.analysis(), merged);
  }

  private static ReturnedFile read(MultipartFile file, String id, Snapshot now) throws IOException {
    return ReturnedFile.read(
        file.getBytes(),
        requireNonNullElse(file.getOriginalFilename(), "upload"),
        id,
        now.analysis());
  }
}
