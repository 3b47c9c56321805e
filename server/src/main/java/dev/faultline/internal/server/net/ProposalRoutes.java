package dev.faultline.internal.server.net;

import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.change.LoopException;
import dev.faultline.internal.core.model.Cause;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.Match;
import dev.faultline.internal.core.net.ModeName;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.AnalysisView;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/net/proposals")
final class ProposalRoutes {
  /**
   * A link that wordings suggest.
   *
   * @param ends where the wording was found: on an effect of the lower, a cause of the upper, or
   *     both
   * @param certain false where the wording fits several modes
   * @param loop the loop that it would close, in words
   */
  record ProposedLink(
      ModeName lower,
      ModeName upper,
      List<Kind> ends,
      boolean certain,
      List<Change> changes,
      SeverityShifts shifts,
      @Nullable String loop) {}

  record ProposedLinks(Paging paging, List<ProposedLink> proposals) {}

  record ProposalCount(int proposals) {}

  /**
   * All certain proposals that close no loop.
   *
   * @param leftOut how many others there are
   */
  record AllProposals(int links, int leftOut, List<Change> changes, SeverityShifts shifts) {}

  private final Analyses analyses;

  ProposalRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(summary = "Links that matching wordings suggest, each with what it would do")
  @GetMapping
  ProposedLinks proposedLinks(
      @PathVariable String id, @RequestParam(defaultValue = "0") int offset) {
    FailureNet net = analyses.read(id, AnalysisView::net);
    List<Match> matches = Match.allIn(net.analysis());
    Paging paging = Paging.of(matches, offset);
    if (matches.isEmpty()) {
      return new ProposedLinks(paging, List.of());
    }
    Trial trial = new Trial(net);
    return new ProposedLinks(
        paging, paging.cut(matches).map(match -> tried(match, trial)).toList());
  }

  @Operation(summary = "How many links matching wordings suggest")
  @GetMapping("/count")
  ProposalCount proposalCount(@PathVariable String id) {
    return new ProposalCount(Match.allIn(analyses.snapshot(id).analysis()).size());
  }

  @Operation(summary = "The changes that accept every certain proposal, with what they would do")
  @GetMapping("/all")
  AllProposals allProposals(@PathVariable String id) {
    FailureNet net = analyses.read(id, AnalysisView::net);
    List<Match> matches = Match.allIn(net.analysis());
    Trial.Chosen chosen =
        new Trial(net)
            .ofAllButLoops(
                matches.stream().filter(Match::certain).map(ProposalRoutes::changesOf).toList());
    return new AllProposals(
        chosen.taken(), matches.size() - chosen.taken(), chosen.changes(), chosen.shifts());
  }

  private static ProposedLink tried(Match match, Trial trial) {
    List<Change> changes = changesOf(match);
    SeverityShifts shifts = SeverityShifts.NONE;
    String loop = null;
    try {
      shifts = trial.of(changes);
    } catch (LoopException refused) {
      loop = refused.words();
    }
    List<Kind> ends =
        match.namings().stream().map(each -> each.end().kind()).distinct().sorted().toList();
    return new ProposedLink(
        match.lower().name(), match.upper().name(), ends, match.certain(), changes, shifts, loop);
  }

  private static List<Change> changesOf(Match match) {
    return match.namings().stream()
        .<Change>map(
            each -> new Change.Link(each.end().id(), Cause.LINKED_MODES, each.target(), true))
        .toList();
  }
}
