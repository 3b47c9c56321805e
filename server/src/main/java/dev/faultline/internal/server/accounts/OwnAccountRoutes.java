package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.http.PublicAddress;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** One's own password and API tokens. */
@RestController
@RequestMapping("/api/v1/account")
final class OwnAccountRoutes {
  record PasswordChange(String current, String password) {}

  record NewToken(String name) {}

  private final Accounts accounts;
  private final PasswordSignIn passwords;
  private final Tokens tokens;
  private final BrowserSessions browser;
  private final PublicAddress address;

  OwnAccountRoutes(
      Accounts accounts,
      PasswordSignIn passwords,
      Tokens tokens,
      BrowserSessions browser,
      PublicAddress address) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.tokens = tokens;
    this.browser = browser;
    this.address = address;
  }

  @Operation(summary = "Change your password, which signs you out everywhere else")
  @PostMapping("/password")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void changePassword(
      @RequestBody PasswordChange change,
      Caller caller,
      HttpServletRequest request,
      HttpServletResponse response) {
    Secret session =
        passwords
            .change(
                accounts.of(caller), change.current(), change.password(), address.clientOf(request))
            .orElseThrow(() -> new BadInputException("The current password is wrong."));
    browser.enter(session, request, response);
  }

  @Operation(summary = "Your API tokens, the newest first")
  @GetMapping("/tokens")
  List<Tokens.ApiToken> listTokens(Caller caller) {
    return tokens.of(accounts.of(caller));
  }

  @Operation(summary = "Make an API token")
  @PostMapping("/tokens")
  @ResponseStatus(HttpStatus.CREATED)
  Tokens.IssuedToken issueToken(@RequestBody NewToken token, Caller caller) {
    return tokens.issue(accounts.of(caller), token.name());
  }

  @Operation(summary = "Revoke an API token")
  @DeleteMapping("/tokens/{tokenId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void revokeToken(@PathVariable String tokenId, Caller caller) {
    tokens.revoke(accounts.of(caller), tokenId);
  }
}
