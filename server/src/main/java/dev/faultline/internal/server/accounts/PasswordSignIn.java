package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.access.AccessLock;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * The ways into a session that end in a password. Hashing is slow, so it is done before locking.
 */
@Component
final class PasswordSignIn {
  private final Accounts accounts;
  private final Passwords passwords;
  private final Throttle throttle;
  private final Sessions sessions;
  private final Links links;
  private final Administration administration;
  private final AccessLock lock;

  PasswordSignIn(
      Accounts accounts,
      Passwords passwords,
      Throttle throttle,
      Sessions sessions,
      Links links,
      Administration administration,
      AccessLock lock) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.throttle = throttle;
    this.sessions = sessions;
    this.links = links;
    this.administration = administration;
    this.lock = lock;
  }

  /** Empty alike for an unknown address, a wrong password and a disabled account. */
  Optional<Secret> signIn(String email, String password, String client) {
    return ifRight(email, password, client, sessions::start);
  }

  /**
   * Ends every session of the account, and starts a new one. Empty if the old password is wrong.
   */
  Optional<Secret> change(Account account, String current, String wanted, String client) {
    String hash = passwords.hashOfNew(wanted, account.email());
    return ifRight(account.email(), current, client, same -> replacePassword(same, hash));
  }

  /** Empty where the link makes the first administrator. */
  Optional<Account> holderOf(Secret link) {
    return Optional.ofNullable(links.get(link).accountId()).map(accounts::get);
  }

  /** Address and name count only for the first administrator. */
  Secret redeem(Secret link, String password, String email, String name) {
    String hash = passwords.hashOfNew(password, holderOf(link).map(Account::email).orElse(email));
    return lock.get(
        () -> {
          Account account = holderOf(link).orElseGet(() -> administration.addFirst(email, name));
          throttle.clear(account.email());
          return replacePassword(account, hash);
        });
  }

  private Secret replacePassword(Account account, String hash) {
    accounts.setPasswordHash(account, hash);
    links.cancelFor(account);
    sessions.endAllOf(account);
    return sessions.start(account);
  }

  private Optional<Secret> ifRight(
      String email, String password, String client, Function<Account, Secret> then) {
    throttle.admit(email, client);
    Optional<String> hash = usableHashOf(email);
    if (!passwords.matches(password, hash.orElse(null))) {
      return Optional.empty();
    }
    return lock.get(
        () -> {
          if (!usableHashOf(email).equals(hash)) {
            return Optional.empty();
          }
          throttle.acquit(email, client);
          return accounts.withEmail(email).map(then);
        });
  }

  private Optional<String> usableHashOf(String email) {
    return accounts
        .withEmail(email)
        .filter(one -> !one.disabled())
        .flatMap(accounts::passwordHashOf);
  }
}
