package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.AccessLock;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Members;
import dev.faultline.internal.server.access.Needs;
import dev.faultline.internal.server.access.Role;
import dev.faultline.internal.server.live.Signals;
import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Who takes part in an analysis, and who could. */
@RestController
@RequestMapping("/api/v1")
final class SharingRoutes {
  record Person(String id, String name, String email) {
    static Person of(Account account) {
      return new Person(account.id(), account.name(), account.email());
    }
  }

  record Member(Person person, Role role, boolean disabled) {}

  record Grant(Role role) {}

  private final Accounts accounts;
  private final Members members;
  private final Access access;
  private final AccessLock lock;
  private final Signals signals;

  SharingRoutes(
      Accounts accounts, Members members, Access access, AccessLock lock, Signals signals) {
    this.accounts = accounts;
    this.members = members;
    this.access = access;
    this.lock = lock;
    this.signals = signals;
  }

  @Operation(summary = "Everyone with whom an analysis can be shared")
  @GetMapping("/people")
  List<Person> people() {
    return accounts.byName().stream().filter(each -> !each.disabled()).map(Person::of).toList();
  }

  @Operation(summary = "Who has a role in the analysis")
  @GetMapping("/analyses/{id}/members")
  List<Member> members(@PathVariable String id) {
    Map<String, Role> roles = members.of(id);
    List<Member> found = new ArrayList<>();
    for (Account account : accounts.byName()) {
      Role role = roles.get(account.id());
      if (role != null) {
        found.add(new Member(Person.of(account), role, account.disabled()));
      }
    }
    return found;
  }

  @Operation(summary = "Give someone a role, in place of any that they had")
  @PutMapping("/analyses/{id}/members/{accountId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OWNER)
  void grant(
      @PathVariable String id,
      @PathVariable String accountId,
      @RequestBody Grant grant,
      Caller caller) {
    alter(id, caller, () -> members.put(id, accounts.get(accountId).id(), grant.role()));
  }

  @Operation(summary = "Take someone's role away")
  @DeleteMapping("/analyses/{id}/members/{accountId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OWNER)
  void withdraw(@PathVariable String id, @PathVariable String accountId, Caller caller) {
    alter(id, caller, () -> members.remove(id, accounts.get(accountId).id()));
  }

  private void alter(String id, Caller caller, Runnable change) {
    lock.run(
        () -> {
          access.require(caller, id, Role.OWNER);
          change.run();
          if (members(id).stream().noneMatch(one -> one.role() == Role.OWNER && !one.disabled())) {
            throw new BadInputException(
                "An analysis needs an owner. Make someone else an owner first.");
          }
          signals.announce(id, "details");
        });
  }
}
