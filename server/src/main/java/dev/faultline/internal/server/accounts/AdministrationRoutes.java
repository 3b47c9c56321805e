package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.ForAdministrators;
import dev.faultline.internal.server.http.PublicAddress;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/accounts")
@ForAdministrators
final class AdministrationRoutes {
  record NewAccount(String email, String name, @Nullable Boolean administrator) {}

  private final Accounts accounts;
  private final Administration administration;
  private final PublicAddress address;

  AdministrationRoutes(Accounts accounts, Administration administration, PublicAddress address) {
    this.accounts = accounts;
    this.administration = administration;
    this.address = address;
  }

  @Operation(summary = "Every account")
  @GetMapping
  List<Account> listAccounts() {
    return accounts.byName();
  }

  @Operation(summary = "Make an account, with the one-time link that sets its password")
  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  Administration.Invitation invite(
      @RequestBody NewAccount person, Caller caller, HttpServletRequest request) {
    return administration.invite(
        caller,
        person.email(),
        person.name(),
        Boolean.TRUE.equals(person.administrator()),
        address.originFor(request));
  }

  @Operation(summary = "Rename, promote, demote, disable or enable an account")
  @PatchMapping("/{accountId}")
  Account alterAccount(
      @PathVariable String accountId,
      @RequestBody Administration.AccountChange change,
      Caller caller) {
    return administration.alter(caller, accountId, change);
  }

  @Operation(summary = "A new one-time link that sets the account's password")
  @PostMapping("/{accountId}/link")
  Links.OneTimeLink issueLink(
      @PathVariable String accountId, Caller caller, HttpServletRequest request) {
    return administration.linkFor(caller, accountId, address.originFor(request));
  }
}
