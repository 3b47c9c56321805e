package dev.faultline.internal.server.guard;

import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.server.http.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses what a page of another site could make the browser send: a foreign {@code Host}, as when
 * that site's name is pointed at this machine, or a foreign {@code Origin}.
 */
final class SameSiteOnly extends OncePerRequestFilter {
  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String host = requireNonNullElse(request.getHeader(HttpHeaders.HOST), "");
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (!Loopback.isNamedBy(host.replaceFirst(":\\d+$", ""))) {
      refuse(response, "This server answers only to localhost, 127.0.0.1 and [::1].");
    } else if (origin == null
        ? isForeignFetch(request)
        : !origin.equalsIgnoreCase("http://" + host)) {
      refuse(response, "Pages of other sites may not use this server.");
    } else {
      chain.doFilter(request, response);
    }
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
