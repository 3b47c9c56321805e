package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.AccessLock;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.access.Inheritance;
import dev.faultline.internal.server.access.Members;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** What administrators do, and how there comes to be one. */
@Component
public final class Administration {
  /** What is null stays as it is. */
  record AccountChange(
      @Nullable String name,
      @Nullable String email,
      @Nullable Boolean administrator,
      @Nullable Boolean disabled) {}

  record Invitation(Account account, Links.OneTimeLink link) {}

  private final Accounts accounts;
  private final Links links;
  private final Sessions sessions;
  private final Tokens tokens;
  private final Members members;
  private final AccessLock lock;
  private final ApplicationEventPublisher events;

  Administration(
      Accounts accounts,
      Links links,
      Sessions sessions,
      Tokens tokens,
      Members members,
      AccessLock lock,
      ApplicationEventPublisher events) {
    this.accounts = accounts;
    this.links = links;
    this.sessions = sessions;
    this.tokens = tokens;
    this.members = members;
    this.lock = lock;
    this.events = events;
  }

  /** The link that makes the first administrator; empty once there is one. */
  public Optional<URI> setupLink(URI server) {
    return lock.get(() -> accounts.exist() ? Optional.empty() : Optional.of(printed(null, server)));
  }

  /** A link that sets an administrator's password, for one who can start a server on the store. */
  public URI recoveryLink(String email, URI server) {
    return lock.get(
        () -> {
          List<Account> administrators =
              accounts.byName().stream().filter(Account::administers).toList();
          return accounts
              .withEmail(email)
              .filter(administrators::contains)
              .map(account -> printed(account, server))
              .orElseThrow(() -> noAdministrator(email, administrators));
        });
  }

  private URI printed(@Nullable Account account, URI server) {
    String origin = server.toString().replaceFirst("/$", "");
    return URI.create(links.issue(account, null, origin).url());
  }

  private static BadInputException noAdministrator(String email, List<Account> administrators) {
    return new BadInputException(
        administrators.isEmpty()
            ? "There is no administrator to recover yet. Start without --recover to make the first."
            : "%s is not an administrator. Give --recover one of: %s."
                .formatted(
                    email,
                    String.join(", ", administrators.stream().map(Account::email).toList())));
  }

  /** Part of the transaction that uses up the link. */
  Account addFirst(String email, String name) {
    Account first = accounts.add(email, name, true);
    members.passOwnerlessTo(first.id());
    events.publishEvent(new Inheritance(first.id()));
    return first;
  }

  Invitation invite(Caller by, String email, String name, boolean administrator, String origin) {
    return lock.get(
        () -> {
          String issuer = stillAdministrator(by);
          Account account = accounts.add(email, name, administrator);
          return new Invitation(account, links.issue(account, issuer, origin));
        });
  }

  Links.OneTimeLink linkFor(Caller by, String accountId, String origin) {
    return lock.get(
        () -> {
          Account account = accounts.get(accountId);
          if (account.disabled()) {
            throw new BadInputException("This account is disabled. Enable it first.");
          }
          return links.issue(account, stillAdministrator(by), origin);
        });
  }

  Account alter(Caller by, String accountId, AccountChange change) {
    return lock.get(
        () -> {
          String administratorId = stillAdministrator(by);
          Account account = accounts.get(accountId);
          describe(account, change.name(), change.email());
          if (change.administrator() != null) {
            accounts.setAdministrator(account, change.administrator());
          }
          if (change.disabled() != null && change.disabled() != account.disabled()) {
            setDisabled(account, change.disabled(), administratorId);
          }
          Account altered = accounts.get(accountId);
          if (account.administers() && !altered.administers()) {
            stepDown(altered);
          }
          return altered;
        });
  }

  private void describe(Account account, @Nullable String name, @Nullable String email) {
    if (name != null) {
      accounts.setName(account, name);
    }
    if (email != null && !Account.folded(email).equals(account.email())) {
      accounts.setEmail(account, email);
      links.cancelFor(account);
    }
  }

  /** Enabling clears the same, so that nothing from before can come back to life. */
  private void setDisabled(Account account, boolean disabled, String administratorId) {
    if (account.id().equals(administratorId)) {
      throw new BadInputException("You cannot disable yourself. Ask another administrator.");
    }
    accounts.setDisabled(account, disabled);
    sessions.endAllOf(account);
    tokens.revokeAllOf(account);
    links.cancelFor(account);
    members.passOwnerlessTo(administratorId);
  }

  private void stepDown(Account former) {
    if (accounts.byName().stream().noneMatch(Account::administers)) {
      throw new BadInputException(
          "This would leave no administrator. First make one of someone who has signed in.");
    }
    links.cancelIssuedBy(former);
  }

  /** The request may have waited for the lock while another took that right away. */
  private String stillAdministrator(Caller caller) {
    Account account = accounts.of(caller);
    if (!account.administrator() || account.disabled()) {
      throw new ResponseStatusException(
          HttpStatus.FORBIDDEN, "You are no longer an administrator.");
    }
    return account.id();
  }
}
