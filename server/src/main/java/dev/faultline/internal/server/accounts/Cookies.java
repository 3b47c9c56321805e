package dev.faultline.internal.server.accounts;

import dev.faultline.internal.server.http.PublicAddress;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** The cookies that hold secrets. No script can read them, and no other site's request has them. */
@Component
final class Cookies {
  static final String SESSION = "faultline-session";

  /** Ties the provider's answer to the browser that asked. */
  static final String PENDING_SIGN_IN = "faultline-sign-in";

  private final boolean secure;

  Cookies(PublicAddress address) {
    secure = address.isEncrypted();
  }

  Optional<Secret> read(String name, HttpServletRequest request) {
    return Optional.ofNullable(WebUtils.getCookie(request, named(name)))
        .map(cookie -> new Secret(cookie.getValue()));
  }

  void write(String name, Secret secret, Duration life, HttpServletResponse response) {
    ResponseCookie cookie =
        ResponseCookie.from(named(name), secret.text())
            .path("/")
            .maxAge(life)
            .httpOnly(true)
            .secure(secure)
            .sameSite("Lax")
            .build();
    response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
  }

  void clear(String name, HttpServletResponse response) {
    write(name, new Secret(""), Duration.ZERO, response);
  }

  /** With this prefix, a browser lets no neighbouring subdomain set the cookie. */
  private String named(String name) {
    return secure ? "__Host-" + name : name;
  }
}
