package dev.faultline.internal.server.net;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.assessment.Assessor;
import dev.faultline.internal.core.change.Change;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.net.Failure;
import dev.faultline.internal.core.net.FailureNet;
import dev.faultline.internal.core.net.Wordings;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.AnalysisView;
import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/analyses/{id}/net")
final class NetRoutes {
  /** One mode with its surroundings. */
  record NetFocus(NetMode mode, Neighbourhood graph, Ends effects, Ends causes) {}

  /**
   * The net around one mode.
   *
   * @param focus null where the analysis has no failure mode
   */
  record NetView(long version, @Nullable NetFocus focus) {}

  record NetModes(Paging paging, List<NetMode> modes) {}

  private record Opened(long version, FailureNet net, Optional<Failure> chosen) {}

  private final Analyses analyses;

  NetRoutes(Analyses analyses) {
    this.analyses = analyses;
  }

  @Operation(
      summary = "The failure net around a mode; without one, around the first that is linked")
  @GetMapping
  NetView neighbourhood(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable String around,
      @RequestParam(defaultValue = "0") int effectsOffset,
      @RequestParam(defaultValue = "0") int causesOffset) {
    Opened opened = open(id, around);
    Assessor assessor = new Assessor(opened.net());
    return new NetView(
        opened.version(),
        opened
            .chosen()
            .or(() -> mostCentral(opened.net()))
            .map(
                focus ->
                    new NetFocus(
                        NetMode.of(focus, assessor),
                        Neighbourhood.of(focus, assessor),
                        Ends.effectsOf(focus, assessor, effectsOffset),
                        Ends.causesOf(focus, opened.net(), causesOffset)))
            .orElse(null));
  }

  /** The first that is linked both ways, else one way, else the first of all. */
  private static Optional<Failure> mostCentral(FailureNet net) {
    return Failure.allIn(net.analysis()).stream()
        .min(
            Comparator.comparingInt(
                each ->
                    (net.above(each.mode()).isEmpty() ? 1 : 0)
                        + (net.below(each.mode()).isEmpty() ? 1 : 0)));
  }

  @Operation(
      summary =
          "Failure modes that hold every word; for an effect, cause or mode to link from, the likeliest first")
  @GetMapping("/modes")
  NetModes modes(
      @PathVariable String id,
      @RequestParam(defaultValue = "") String search,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(defaultValue = "false") boolean upwards,
      @RequestParam(defaultValue = "0") int offset) {
    Opened opened = open(id, from);
    List<String> words = List.of(Wordings.key(search).split(" ", -1));
    List<Failure> found = new ArrayList<>(Failure.allIn(opened.net().analysis()));
    found.removeIf(each -> !holdsAll(each, words));
    opened.chosen().ifPresent(own -> rank(found, own, String.valueOf(from), upwards));
    Paging paging = Paging.of(found, offset);
    Assessor assessor = new Assessor(opened.net());
    return new NetModes(paging, paging.cut(found).map(each -> NetMode.of(each, assessor)).toList());
  }

  private static boolean holdsAll(Failure failure, List<String> words) {
    String text =
        String.join(" ", failure.item().name(), failure.function().text(), failure.mode().text());
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /**
   * Those of the same wording, then those of the next level in the tree, and its own item's last.
   */
  private static void rank(List<Failure> found, Failure own, String from, boolean upwards) {
    String wording =
        own.mode().children().stream()
            .filter(end -> end.id().value().equals(from))
            .map(end -> end.text().strip())
            .findFirst()
            .orElse("");
    found.removeIf(each -> each.id().equals(own.id()));
    found.sort(
        Comparator.comparing(
                (Failure each) ->
                    wording.isEmpty() || !each.mode().text().strip().equalsIgnoreCase(wording))
            .thenComparing(
                each -> !(upwards ? own.isOneLevelBelow(each) : each.isOneLevelBelow(own)))
            .thenComparing(each -> each.item().id().equals(own.item().id())));
  }

  @Operation(
      summary = "What some changes would do to severities, or why they are refused; alters nothing")
  @PostMapping("/trial")
  @Needs(Role.VIEWER)
  SeverityShifts trial(@PathVariable String id, @RequestBody List<Change> changes) {
    if (changes.stream().anyMatch(Objects::isNull)) {
      throw new BadInputException("No change may be null.");
    }
    return new Trial(analyses.read(id, AnalysisView::net)).of(changes);
  }

  private Opened open(String id, @Nullable String node) {
    NodeId wanted = node == null || node.isEmpty() ? NodeId.ROOT : new NodeId(node);
    return analyses.read(
        id,
        view ->
            new Opened(
                view.version(),
                view.net(),
                view.find(wanted) == null ? Optional.empty() : Failure.on(view.path(wanted))));
  }
}
