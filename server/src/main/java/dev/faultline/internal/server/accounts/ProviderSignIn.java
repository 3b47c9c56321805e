package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.access.AccessLock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Finds the account of one whom the provider has named. The address leads to it only the first
 * time; from then on the provider's own id does, since an address can pass to someone else.
 */
@Component
final class ProviderSignIn {
  private final Provider provider;
  private final Accounts accounts;
  private final Sessions sessions;
  private final Links links;
  private final AccessLock lock;

  ProviderSignIn(
      Provider provider, Accounts accounts, Sessions sessions, Links links, AccessLock lock) {
    this.provider = provider;
    this.accounts = accounts;
    this.sessions = sessions;
    this.links = links;
    this.lock = lock;
  }

  /** A new session; empty where they have no account, or it is disabled. */
  Optional<Secret> as(Provider.Identity identity) {
    return lock.get(
        () ->
            accounts
                .withSubject(identity.subject())
                .or(() -> firstTime(identity))
                .filter(account -> !account.disabled())
                .map(sessions::start));
  }

  private Optional<Account> firstTime(Provider.Identity identity) {
    String email = identity.email();
    if (email == null) {
      return Optional.empty();
    }
    Optional<Account> found =
        accounts
            .withEmail(email)
            .or(() -> uninvited(email, identity.name()))
            .filter(account -> !account.disabled() && !isKnownTo(identity.issuer(), account));
    found.ifPresent(
        account -> {
          accounts.setSubject(account, identity.subject());
          links.cancelFor(account);
        });
    return found;
  }

  /** The first account of all is the administrator's, which only the printed link makes. */
  private Optional<Account> uninvited(String email, @Nullable String name) {
    return provider.speaksFor(email) && accounts.exist()
        ? Optional.of(accounts.add(email, Account.nameOr(name, email), false))
        : Optional.empty();
  }

  private boolean isKnownTo(String issuer, Account account) {
    return accounts.subjectOf(account).filter(known -> known.startsWith(issuer + " ")).isPresent();
  }
}
