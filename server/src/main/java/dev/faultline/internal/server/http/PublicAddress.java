package dev.faultline.internal.server.http;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Where people reach the server, if that is not where it listens: at a proxy, or under a name. */
@Component
public final class PublicAddress {
  public static final String VARIABLE = "FAULTLINE_PUBLIC_URL";

  private final @Nullable URI origin;

  PublicAddress(Settings settings) {
    origin = settings.variable(VARIABLE).map(PublicAddress::parse).orElse(null);
    if (origin != null && !settings.accounts()) {
      throw new BadInputException(
          VARIABLE + " is set, but without a sign-in only this machine is served. Add --accounts.");
    }
  }

  /** Spelled as a browser spells an origin: in lower case, with no usual port and no slash. */
  static URI parse(String text) {
    String origin =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(?:(https://.*):443|(http://.*):80)$", "$1$2");
    BadInputException refusal =
        new BadInputException(
            VARIABLE + " must be an address with no path, such as https://fmea.example.com.");
    try {
      URI parsed = new URI(origin);
      if (!origin.matches("https?://[^/?#@]+") || parsed.getHost() == null) {
        throw refusal;
      }
      return parsed;
    } catch (URISyntaxException malformed) {
      throw refusal;
    }
  }

  public Optional<URI> origin() {
    return Optional.ofNullable(origin);
  }

  /** The origin that the workbench's own pages have, for one who sends this request. */
  public String originFor(HttpServletRequest request) {
    return origin == null ? "http://" + request.getHeader(HttpHeaders.HOST) : origin.toString();
  }

  public boolean isEncrypted() {
    return origin != null && origin.getScheme().equals("https");
  }

  /** Behind a proxy, the address that the proxy saw. Earlier entries are the client's own claim. */
  public String clientOf(HttpServletRequest request) {
    String forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
    return origin == null || forwarded.isBlank()
        ? request.getRemoteAddr()
        : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
  }
}
