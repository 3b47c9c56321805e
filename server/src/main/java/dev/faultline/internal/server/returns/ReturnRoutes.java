package dev.faultline.internal.server.returns;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.compare.Diff;
import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(
    path = "/api/internal/analyses/{id}/returns",
    consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
final class ReturnRoutes {
  record ReturnReview(boolean hasBase, List<OfferedChange> offers, List<Notice> notices) {}

  private final Analyses analyses;

  ReturnRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "What an edited file would change, and where it conflicts; nothing is saved")
  @PostMapping("/review")
  ReturnReview reviewReturn(@PathVariable String id, @RequestPart MultipartFile file)
      throws IOException {
    ReturnedFile returned = read(file, id, analyses.snapshot(id));
    return new ReturnReview(
        returned.hasBase(), OfferedChange.allOf(returned.merge()), returned.notices());
  }

  @Operation(summary = "The changes that take in the accepted offers, to be sent as one edit")
  @PostMapping("/changes")
  List<Change> changesOfReturn(
      @PathVariable String id, @RequestPart MultipartFile file, @RequestPart String accepted)
      throws IOException {
    if (!accepted.matches("[0-9a-f,]+")) {
      throw new BadInputException("\"accepted\" holds the ids of offers, with commas between.");
    }
    Snapshot now = analyses.snapshot(id);
    Merge merge = read(file, id, now).merge();
    Set<Integer> numbers = OfferedChange.numbersOf(Arrays.asList(accepted.split(",")), merge);
    return Diff.between(
        now.analysis(), merge.accepting(proposal -> numbers.contains(proposal.number())));
  }

  private static ReturnedFile read(MultipartFile file, String id, Snapshot now) throws IOException {
    return ReturnedFile.read(
        file.getBytes(),
        requireNonNullElse(file.getOriginalFilename(), "upload"),
        id,
        now.analysis());
  }
}
