package dev.faultline.internal.server.guard;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.server.Settings;
import dev.faultline.internal.server.http.Problems;
import dev.faultline.internal.server.http.PublicAddress;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses what a page of another site could make the browser send: a foreign {@code Host}, as when
 * that site's name is pointed at this machine, or a foreign {@code Origin}.
 */
final class SameSiteOnly extends OncePerRequestFilter {
  /** A site can point its name at this machine, but it cannot have this machine's number. */
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+){3}|\\[[\\p{XDigit}:.]+]");

  private final Settings settings;
  private final PublicAddress address;

  SameSiteOnly(Settings settings, PublicAddress address) {
    this.settings = settings;
    this.address = address;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String host = requireNonNullElse(request.getHeader(HttpHeaders.HOST), "");
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (!isOurs(host.replaceFirst(":\\d+$", ""))) {
      refuse(
          response,
          settings.accounts()
              ? "This server does not answer to that name. Its administrator can set it in %s."
                  .formatted(PublicAddress.VARIABLE)
              : "This server answers only to localhost, 127.0.0.1 and [::1].");
    } else if (origin == null
        ? isForeignFetch(request)
        : !origin.equalsIgnoreCase(address.originFor(request))) {
      refuse(
          response,
          "Pages of other sites may not use this server."
              + address.origin().map(ours -> " Open it at " + ours + ".").orElse(""));
    } else {
      chain.doFilter(request, response);
    }
  }

  private boolean isOurs(String name) {
    return Loopback.isNamedBy(name)
        || (settings.accounts()
            && (NUMBER.matcher(name).matches()
                || name.equalsIgnoreCase(settings.host())
                || name.equalsIgnoreCase(address.origin().map(URI::getHost).orElse(null))));
  }

  /** An image or script tag sends no origin. A link that a person follows is welcome. */
  private static boolean isForeignFetch(HttpServletRequest request) {
    String site = requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "none");
    return site.endsWith("-site") && !"document".equals(request.getHeader("Sec-Fetch-Dest"));
  }

  private static void refuse(HttpServletResponse response, String detail) throws IOException {
    Problems.write(response, HttpStatus.FORBIDDEN, detail);
  }
}
