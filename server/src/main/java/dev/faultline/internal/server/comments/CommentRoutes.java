package dev.faultline.internal.server.comments;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.comments.CommentThread.Comment;
import dev.faultline.internal.server.comments.CommentThread.Resolution;
import dev.faultline.internal.server.lists.Paging;
import dev.faultline.internal.server.live.Signals;
import dev.faultline.internal.server.revisions.Signature;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.AnalysisView;
import dev.faultline.internal.server.store.NotFoundException;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Viewers may comment, since a reviewer need not be an editor. Resolving takes an editor. */
@RestController
@RequestMapping("/api/v1/analyses/{id}/comments")
final class CommentRoutes {
  private static final Set<Kind> ROWS = Set.of(Kind.ITEM, Kind.FUNCTION, Kind.MODE, Kind.CAUSE);

  /** The counts are of the whole analysis. */
  record CommentThreads(int open, int resolved, Paging paging, List<CommentThread> threads) {}

  /** How many open threads each node has, by its id. */
  record CommentMarks(Map<String, Integer> open) {}

  /** The name counts only without accounts; so too in the other requests. */
  record NewThread(NodeId node, String text, @Nullable String name) {}

  record NewReply(String text, @Nullable String name) {}

  record Resolver(@Nullable String name) {}

  private final Analyses analyses;
  private final CommentRows rows;
  private final Signals signals;
  private final Clock clock;

  CommentRoutes(Analyses analyses, CommentRows rows, Signals signals, Clock clock) {
    this.analyses = analyses;
    this.rows = rows;
    this.signals = signals;
    this.clock = clock;
  }

  @Operation(summary = "Threads, the latest first: all, or those of some nodes or in one state")
  @GetMapping
  CommentThreads threads(
      @PathVariable String id,
      @RequestParam(required = false) @Nullable List<String> node,
      @RequestParam(required = false) @Nullable Boolean resolved,
      @RequestParam(defaultValue = "0") int offset) {
    List<CommentThread> all = rows.all(id);
    int open = (int) all.stream().filter(thread -> thread.resolution() == null).count();
    List<CommentThread> asked =
        all.stream()
            .filter(thread -> node == null || node.contains(thread.node().value()))
            .filter(thread -> resolved == null || resolved == (thread.resolution() != null))
            .toList();
    Paging paging = Paging.of(asked, offset);
    return new CommentThreads(
        open,
        all.size() - open,
        paging,
        analyses.read(id, view -> paging.cut(asked).map(thread -> thread.placedIn(view)).toList()));
  }

  @Operation(summary = "Which nodes have open threads")
  @GetMapping("/marks")
  CommentMarks marks(@PathVariable String id) {
    return new CommentMarks(rows.openByNode(id));
  }

  @Operation(summary = "Begin a thread on an item, a function, a failure mode or a cause")
  @PostMapping
  @Needs(Role.VIEWER)
  @ResponseStatus(HttpStatus.CREATED)
  CommentThread begin(@PathVariable String id, @RequestBody NewThread request, Caller caller) {
    Comment comment = comment(request.text(), Signature.of(caller, request.name()));
    return altering(
        id,
        view -> {
          checkIsRow(view.find(request.node()));
          int number =
              rows.begin(id, request.node(), CommentThread.subjectOf(request.node(), view));
          rows.add(id, number, 0, comment);
          return number;
        });
  }

  @Operation(summary = "Reply in a thread, which opens it again if it was resolved")
  @PostMapping("/{number}/replies")
  @Needs(Role.VIEWER)
  CommentThread reply(
      @PathVariable String id,
      @PathVariable int number,
      @RequestBody NewReply request,
      Caller caller) {
    Comment comment = comment(request.text(), Signature.of(caller, request.name()));
    return altering(
        id,
        view -> {
          rows.add(id, number, rows.thread(id, number).comments().size(), comment);
          rows.reopen(id, number);
          return number;
        });
  }

  @Operation(summary = "Resolve a thread")
  @PostMapping("/{number}/resolve")
  CommentThread resolve(
      @PathVariable String id,
      @PathVariable int number,
      @RequestBody Resolver request,
      Caller caller) {
    String name = Signature.of(caller, request.name()).name();
    return altering(
        id,
        view -> {
          rows.resolve(id, number, new Resolution(name, clock.instant()));
          return number;
        });
  }

  @Operation(summary = "Open a resolved thread again")
  @PostMapping("/{number}/reopen")
  CommentThread reopen(@PathVariable String id, @PathVariable int number) {
    return altering(
        id,
        view -> {
          rows.reopen(id, number);
          return number;
        });
  }

  private Comment comment(String typed, Signature by) {
    String text = Signature.remark(typed);
    if (text.isEmpty()) {
      throw new BadInputException("A comment needs some text.");
    }
    return new Comment(by.name(), by.accountId(), clock.instant(), text);
  }

  private static void checkIsRow(@Nullable Node node) {
    if (node == null) {
      throw new NotFoundException(
          "This row is not in the analysis. It may just have been removed.");
    }
    if (!ROWS.contains(node.kind())) {
      throw new BadInputException(
          "A comment goes on an item, a function, a failure mode or a cause, not on "
              + node.kind().withArticle()
              + ".");
    }
  }

  /** The alteration gives the number of the thread that it has altered. */
  private CommentThread altering(String id, ToIntFunction<AnalysisView> alteration) {
    return analyses.holding(
        id,
        view -> {
          CommentThread thread = rows.thread(id, alteration.applyAsInt(view));
          signals.announce(id, "comments");
          return thread.placedIn(view);
        });
  }
}
