package dev.faultline.internal.server.revisions;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.live.Signals;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.Snapshot;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * The steps from draft to approval. Each names the version that its sender saw, and no other will
 * do.
 */
@RestController
@RequestMapping("/api/v1/analyses/{id}/revisions")
final class ReviewRoutes {
  /** The name counts only without accounts. */
  record StepRequest(long version, @Nullable String name, @Nullable String note) {}

  private final Analyses analyses;
  private final RevisionRows rows;
  private final Signals signals;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  ReviewRoutes(
      Analyses analyses,
      RevisionRows rows,
      Signals signals,
      ApplicationEventPublisher events,
      Clock clock) {
    this.analyses = analyses;
    this.rows = rows;
    this.signals = signals;
    this.events = events;
    this.clock = clock;
  }

  @Operation(summary = "Submit the draft for review")
  @PostMapping("/submit")
  Revision submit(@PathVariable String id, @RequestBody StepRequest request, Caller caller) {
    return take(id, step(Step.Type.SUBMITTED, request, caller), number -> {});
  }

  @Operation(summary = "Send the revision in review back to draft, saying why")
  @PostMapping("/send-back")
  @Needs(Role.APPROVER)
  Revision sendBack(@PathVariable String id, @RequestBody StepRequest request, Caller caller) {
    Step step = step(Step.Type.SENT_BACK, request, caller);
    if (step.note().isEmpty()) {
      throw new BadInputException("Say in a note why the revision is sent back.");
    }
    return take(id, step, number -> {});
  }

  @Operation(summary = "Approve the revision in review, and freeze it with its audit result")
  @PostMapping("/approve")
  @Needs(Role.APPROVER)
  Revision approve(@PathVariable String id, @RequestBody StepRequest request, Caller caller) {
    Step step = step(Step.Type.APPROVED, request, caller);
    Snapshot seen = analyses.snapshot(id);
    checkSeen(step.version(), seen.version());
    // Made before the lock is taken, so that nobody's edit waits for an audit.
    RevisionRows.Frozen frozen = RevisionRows.Frozen.of(seen, LocalDate.now(clock));
    return take(
        id,
        step,
        number -> {
          rows.freeze(id, number, frozen);
          events.publishEvent(new Revisions.Approval(id));
        });
  }

  private Step step(Step.Type type, StepRequest request, Caller caller) {
    Signature by = Signature.of(caller, request.name());
    String note = Signature.remark(request.note());
    return new Step(type, request.version(), by.name(), by.accountId(), clock.instant(), note);
  }

  private Revision take(String id, Step step, IntConsumer withNumber) {
    return analyses.holding(
        id,
        view -> {
          checkSeen(step.version(), view.version());
          Revision latest = rows.allAt(id, view.version()).get(0);
          checkDue(step.type(), latest);
          rows.add(id, latest.number(), step);
          withNumber.accept(latest.number());
          signals.announce(id, "revisions");
          return rows.allAt(id, view.version()).get(0);
        });
  }

  static void checkSeen(long seen, long present) {
    if (seen != present) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "The analysis has been edited since you looked at it, so nothing was done. Look at the changes first.");
    }
  }

  private static void checkDue(Step.Type type, Revision latest) {
    Revision.State needed =
        type == Step.Type.SUBMITTED ? Revision.State.DRAFT : Revision.State.IN_REVIEW;
    if (latest.state() != needed) {
      String standing =
          switch (latest.state()) {
            case DRAFT -> "is a draft. It has to be submitted for review first.";
            case IN_REVIEW -> "is in review already.";
            case APPROVED -> "is approved already. The next edit opens a new draft.";
          };
      throw new ResponseStatusException(
          HttpStatus.CONFLICT, "Revision " + latest.number() + " " + standing);
    }
  }
}
