package dev.faultline.internal.server.accounts;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.http.PublicAddress;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Signing in and out. Anyone may ask. */
@RestController
@RequestMapping("/api/v1/session")
final class SessionRoutes {
  /**
   * @param accounts whether this server has a sign-in at all
   * @param provider the name of the OpenID Connect provider, if there is one
   */
  record SessionState(
      boolean accounts,
      @Nullable Account account,
      @Nullable String provider,
      boolean awaitsAdministrator) {}

  record SignIn(String email, String password) {}

  record HeldLink(String secret) {}

  /** Both are null where the link makes the first administrator. */
  record LinkHolder(@Nullable String email, @Nullable String name) {}

  /** Address and name are for the first administrator alone. */
  record Redemption(
      String secret, String password, @Nullable String email, @Nullable String name) {}

  private final Settings settings;
  private final Accounts accounts;
  private final PasswordSignIn passwords;
  private final BrowserSessions browser;
  private final Provider provider;
  private final PublicAddress address;

  SessionRoutes(
      Settings settings,
      Accounts accounts,
      PasswordSignIn passwords,
      BrowserSessions browser,
      Provider provider,
      PublicAddress address) {
    this.settings = settings;
    this.accounts = accounts;
    this.passwords = passwords;
    this.browser = browser;
    this.provider = provider;
    this.address = address;
  }

  @Operation(summary = "Whether there are accounts, and who is signed in")
  @GetMapping
  SessionState session() {
    if (!settings.accounts()) {
      return new SessionState(false, null, null, false);
    }
    Account account = Caller.signedIn().map(accounts::of).orElse(null);
    return new SessionState(
        true, account, provider.name().orElse(null), account == null && !accounts.exist());
  }

  @Operation(summary = "Sign in with a password")
  @PostMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void signIn(@RequestBody SignIn given, HttpServletRequest request, HttpServletResponse response) {
    Secret session =
        passwords
            .signIn(given.email(), given.password(), address.clientOf(request))
            .orElseThrow(
                () -> new BadInputException("The e-mail address or the password is wrong."));
    browser.enter(session, request, response);
  }

  @Operation(summary = "Sign out")
  @DeleteMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void signOut(HttpServletRequest request, HttpServletResponse response) {
    browser.leave(request, response);
  }

  @Operation(summary = "Whose one-time link this is; it is not used up")
  @PostMapping("/link/holder")
  LinkHolder linkHolder(@RequestBody HeldLink link) {
    return passwords
        .holderOf(new Secret(link.secret()))
        .map(account -> new LinkHolder(account.email(), account.name()))
        .orElseGet(() -> new LinkHolder(null, null));
  }

  @Operation(summary = "Use a one-time link: set a password, and sign in")
  @PostMapping("/link")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void redeemLink(
      @RequestBody Redemption given, HttpServletRequest request, HttpServletResponse response) {
    Secret session =
        passwords.redeem(
            new Secret(given.secret()),
            given.password(),
            requireNonNullElse(given.email(), ""),
            requireNonNullElse(given.name(), ""));
    browser.enter(session, request, response);
  }
}
