package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.access.Access;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Finds out who sent a request to the API: by its token if it has one, else by its session. */
final class Credentials extends OncePerRequestFilter {
  /** The authority of a person at a browser, as opposed to a script. */
  static final String SESSION = "session";

  /**
   * A page names the account that it was opened for. If someone else has since signed in from
   * another tab, the page counts as signed out, so its edits are never saved in their name.
   */
  static final String EXPECTED_ACCOUNT = "Faultline-Account";

  private static final String BEARER = "Bearer ";

  private final Sessions sessions;
  private final Tokens tokens;
  private final Cookies cookies;

  Credentials(Sessions sessions, Tokens tokens, Cookies cookies) {
    this.sessions = sessions;
    this.tokens = tokens;
    this.cookies = cookies;
  }

  static Optional<Secret> tokenOf(HttpServletRequest request) {
    return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> new Secret(header.substring(BEARER.length()).strip()));
  }

  static boolean areOfASession() {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    return known != null
        && AuthorityUtils.authorityListToSet(known.getAuthorities()).contains(SESSION);
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return !request.getRequestURI().startsWith("/api/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    tokenOf(request)
        .ifPresentOrElse(
            token -> byToken(token, request),
            () -> cookies.read(Cookies.SESSION, request).ifPresent(id -> bySession(id, request)));
    chain.doFilter(request, response);
  }

  private void byToken(Secret token, HttpServletRequest request) {
    tokens.use(token).ifPresent(by -> admit(by, () -> tokens.find(token).isPresent(), request));
  }

  private void bySession(Secret session, HttpServletRequest request) {
    String expected = request.getHeader(EXPECTED_ACCOUNT);
    sessions
        .use(session)
        .filter(account -> expected == null || expected.equals(account.id()))
        .ifPresent(by -> admit(by, () -> sessions.find(session).isPresent(), request, SESSION));
  }

  private static void admit(
      Account account,
      BooleanSupplier standing,
      HttpServletRequest request,
      String... authorities) {
    SecurityContext context = SecurityContextHolder.createEmptyContext();
    context.setAuthentication(
        UsernamePasswordAuthenticationToken.authenticated(
            account.asCaller(), null, AuthorityUtils.createAuthorityList(authorities)));
    SecurityContextHolder.setContext(context);
    request.setAttribute(Access.STANDING, standing);
  }
}
