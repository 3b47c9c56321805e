package dev.faultline.internal.server.accounts;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.server.http.Problems;
import dev.faultline.internal.server.http.PublicAddress;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.authentication.session.NullAuthenticatedSessionStrategy;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.stereotype.Component;

/** What accounts add to the security filters: credentials, CSRF protection, and who may pass. */
@Component
public final class SignInRules {
  private static final String CSRF_COOKIE = "faultline-csrf";
  private static final String CSRF_HEADER = "Faultline-Csrf";

  private static final RequestMatcher SIGNING_IN = any("/api/v1/session/**");
  private static final RequestMatcher OPEN = any("/api/v1/health/**", "/api/v1/openapi.json");

  /** A token that could make tokens or links would outlive its own revocation. */
  private static final RequestMatcher NOT_FOR_TOKENS =
      any("/api/v1/account/**", "/api/v1/accounts/**");

  private final Credentials credentials;
  private final PublicAddress address;

  SignInRules(Sessions sessions, Tokens tokens, Cookies cookies, PublicAddress address) {
    this.credentials = new Credentials(sessions, tokens, cookies);
    this.address = address;
  }

  public void applyTo(HttpSecurity http) {
    http.addFilterBefore(credentials, CsrfFilter.class)
        .csrf(
            csrf ->
                csrf.csrfTokenRepository(csrfCookie())
                    .csrfTokenRequestHandler(new InHeaderOnly())
                    .requireCsrfProtectionMatcher(SignInRules::couldBeForged)
                    // Each request is authenticated afresh, which is no reason for a new token.
                    .sessionAuthenticationStrategy(new NullAuthenticatedSessionStrategy()))
        .authorizeHttpRequests(
            requests ->
                requests
                    .dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                    .permitAll()
                    .requestMatchers(OPEN, SIGNING_IN)
                    .permitAll()
                    .requestMatchers(NOT_FOR_TOKENS)
                    .hasAuthority(Credentials.SESSION)
                    .requestMatchers(any("/api/**"))
                    .authenticated()
                    .anyRequest()
                    .permitAll())
        .exceptionHandling(
            refusals ->
                refusals
                    .authenticationEntryPoint(
                        (request, response, cause) -> askForSignIn(request, response))
                    .accessDeniedHandler((request, response, cause) -> forbid(response, cause)));
  }

  /** A browser adds a cookie by itself, but never a token. */
  private static boolean couldBeForged(HttpServletRequest request) {
    return CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
        && (Credentials.areOfASession() || SIGNING_IN.matches(request));
  }

  private CookieCsrfTokenRepository csrfCookie() {
    CookieCsrfTokenRepository repository = CookieCsrfTokenRepository.withHttpOnlyFalse();
    repository.setCookieName(CSRF_COOKIE);
    repository.setHeaderName(CSRF_HEADER);
    repository.setCookieCustomizer(cookie -> cookie.secure(address.isEncrypted()).sameSite("Lax"));
    return repository;
  }

  private static void askForSignIn(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    Problems.write(
        response,
        HttpStatus.UNAUTHORIZED,
        Credentials.tokenOf(request).isPresent()
            ? "This API token is unknown or revoked. Make a new one under Your account."
            : "Sign in, or send an API token as \"Authorization: Bearer TOKEN\".");
  }

  private static void forbid(HttpServletResponse response, Exception cause) throws IOException {
    Problems.write(
        response,
        HttpStatus.FORBIDDEN,
        cause instanceof CsrfException
            ? "The header %s must repeat the cookie %s. Allow cookies and try again; a script sends an API token instead."
                .formatted(CSRF_HEADER, CSRF_COOKIE)
            : "An API token cannot manage accounts, passwords or tokens. Sign in to do that.");
  }

  private static RequestMatcher any(String... patterns) {
    return new OrRequestMatcher(
        Stream.of(patterns).<RequestMatcher>map(PathPatternRequestMatcher::pathPattern).toList());
  }

  /** Looking among a form's fields would read a whole upload before refusing it. */
  private static final class InHeaderOnly implements CsrfTokenRequestHandler {
    @Override
    public void handle(
        HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
      if (SIGNING_IN.matches(request)) {
        // Asking for the token sets the cookie where there is none.
        requireNonNull(token.get());
      }
    }

    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
      return request.getHeader(CSRF_HEADER);
    }
  }
}
