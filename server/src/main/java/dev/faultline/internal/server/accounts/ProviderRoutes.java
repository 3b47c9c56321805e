package dev.faultline.internal.server.accounts;

import dev.faultline.internal.core.Keyword;
import dev.faultline.internal.server.http.PublicAddress;
import dev.faultline.internal.server.store.NotFoundException;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Signing in through the OpenID Connect provider. A browser goes to these; they answer by redirect.
 */
@Hidden
@RestController
final class ProviderRoutes {
  /** Why nobody was signed in. The sign-in page has the words for each. */
  private enum Refusal implements Keyword {
    UNAVAILABLE,
    FAILED,
    UNVERIFIED,
    UNINVITED
  }

  private static final Logger LOG = LoggerFactory.getLogger(ProviderRoutes.class);
  private static final String START = "/api/v1/session/oidc";
  private static final String CALLBACK = START + "/callback";
  private static final Duration TIME_TO_SIGN_IN = Duration.ofMinutes(15);

  private final Provider provider;
  private final ProviderSignIn signIn;
  private final Cookies cookies;
  private final BrowserSessions browser;
  private final PublicAddress address;

  ProviderRoutes(
      Provider provider,
      ProviderSignIn signIn,
      Cookies cookies,
      BrowserSessions browser,
      PublicAddress address) {
    this.provider = provider;
    this.signIn = signIn;
    this.cookies = cookies;
    this.browser = browser;
    this.address = address;
  }

  @GetMapping(START)
  ResponseEntity<Void> start(HttpServletRequest request, HttpServletResponse response) {
    String callback = callback(request);
    Secret pending = Secret.random();
    try {
      String page = provider.signInPage(pending, callback);
      cookies.write(Cookies.PENDING_SIGN_IN, pending, TIME_TO_SIGN_IN, response);
      return goTo(page);
    } catch (RuntimeException failure) {
      return refuse(Refusal.UNAVAILABLE, failure);
    }
  }

  @GetMapping(CALLBACK)
  ResponseEntity<Void> finish(
      @RequestParam(defaultValue = "") String code,
      @RequestParam(defaultValue = "") String state,
      HttpServletRequest request,
      HttpServletResponse response) {
    String callback = callback(request);
    Optional<Secret> pending = cookies.read(Cookies.PENDING_SIGN_IN, request);
    cookies.clear(Cookies.PENDING_SIGN_IN, response);
    if (pending.isEmpty() || code.isBlank()) {
      return refuse(Refusal.FAILED);
    }
    Provider.Identity identity;
    try {
      identity = provider.identify(pending.get(), callback, code, state);
    } catch (RuntimeException failure) {
      return refuse(Refusal.FAILED, failure);
    }
    Optional<Secret> session = signIn.as(identity);
    if (session.isEmpty()) {
      return refuse(identity.email() == null ? Refusal.UNVERIFIED : Refusal.UNINVITED);
    }
    browser.enter(session.get(), request, response);
    return goTo("/");
  }

  private String callback(HttpServletRequest request) {
    if (provider.name().isEmpty()) {
      throw new NotFoundException("This server has no OpenID Connect provider.");
    }
    return address.originFor(request) + CALLBACK;
  }

  private static ResponseEntity<Void> refuse(Refusal refusal, RuntimeException failure) {
    LOG.warn("A sign-in through OpenID Connect failed: {}", failure.toString());
    return refuse(refusal);
  }

  private static ResponseEntity<Void> refuse(Refusal refusal) {
    return goTo("/?sign-in=" + refusal.keyword());
  }

  private static ResponseEntity<Void> goTo(String address) {
    return ResponseEntity.status(HttpStatus.FOUND).header(HttpHeaders.LOCATION, address).build();
  }
}
