package dev.faultline.internal.server.actions;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.core.scheme.Verdict;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.accounts.Accounts;
import dev.faultline.internal.server.actions.PendingActions.Pending;
import dev.faultline.internal.server.lists.Paging;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** One list of pending actions across analyses. */
@RestController
final class AgendaRoutes {
  record Agenda(List<OwnerLoad> owners, Paging paging, List<AgendaEntry> entries) {}

  /** An owner's pending actions. The name is empty for those that nobody owns. */
  record OwnerLoad(String name, int pending, int overdue) {}

  record AgendaEntry(
      String analysisId,
      String analysisTitle,
      NodeId riskId,
      String mode,
      String cause,
      Verdict verdict,
      PlannedAction action) {}

  private final PendingActions actions;
  private final Clock clock;
  private final Accounts accounts;

  AgendaRoutes(PendingActions actions, Clock clock, Accounts accounts) {
    this.actions = actions;
    this.clock = clock;
    this.accounts = accounts;
  }

  @Operation(
      summary = "The pending actions of the analyses that you may see, the longest overdue first")
  @GetMapping("/api/v1/actions")
  Agenda agenda(
      @RequestParam(required = false) @Nullable String owner,
      @RequestParam(defaultValue = "false") boolean mine,
      @RequestParam(defaultValue = "0") int offset,
      Caller caller) {
    LocalDate today = LocalDate.now(clock);
    List<Pending> all = mine ? ownedBy(caller) : actions.byLateness(caller);
    Map<String, List<Pending>> byOwner = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.forEach(each -> byOwner.computeIfAbsent(each.owner(), name -> new ArrayList<>()).add(each));
    List<OwnerLoad> owners =
        byOwner.entrySet().stream()
            .map(each -> load(each.getKey(), each.getValue(), today))
            .sorted(Comparator.comparingInt(OwnerLoad::overdue).reversed())
            .toList();
    List<Pending> listed = owner == null ? all : byOwner.getOrDefault(owner, List.of());
    Paging paging = Paging.of(listed, offset);
    return new Agenda(owners, paging, paging.cut(listed).map(each -> entry(each, today)).toList());
  }

  private List<Pending> ownedBy(Caller caller) {
    String accountId = caller.accountId();
    if (accountId == null) {
      throw new BadInputException("Without accounts there is no \"mine\". Give an owner instead.");
    }
    Predicate<String> isCaller = OwnerNames.anyOf(accounts.namesOf(accountId));
    return actions.byLateness(caller).stream().filter(each -> isCaller.test(each.owner())).toList();
  }

  private static OwnerLoad load(String name, List<Pending> pending, LocalDate today) {
    long overdue = pending.stream().filter(each -> each.action().isOverdueOn(today)).count();
    return new OwnerLoad(name, pending.size(), (int) overdue);
  }

  private static AgendaEntry entry(Pending pending, LocalDate today) {
    return new AgendaEntry(
        pending.analysis().id(),
        pending.analysis().title(),
        pending.riskId(),
        pending.mode(),
        pending.cause(),
        pending.verdict(),
        PlannedAction.of(pending.action(), today));
  }
}
