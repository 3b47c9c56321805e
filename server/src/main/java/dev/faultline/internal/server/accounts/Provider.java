package dev.faultline.internal.server.accounts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.server.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.authentication.OAuth2LoginAuthenticationToken;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.oidc.authentication.OidcAuthorizationCodeAuthenticationProvider;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.endpoint.PkceParameterNames;
import org.springframework.security.oauth2.core.oidc.endpoint.OidcParameterNames;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/**
 * The OpenID Connect provider, if one is set: the authorization code flow with PKCE. Spring
 * Security checks the ID token. The state, nonce and verifier all derive from one secret in the
 * browser's cookie, so any server can finish what another began.
 */
@Component
final class Provider {
  /**
   * Who the provider says has signed in.
   *
   * @param email null unless the provider vouches for it
   */
  record Identity(String issuer, String id, @Nullable String email, @Nullable String name) {
    String subject() {
      return issuer + " " + id;
    }
  }

  private record Client(String issuer, String id, String secret, String name) {}

  private static final String PREFIX = "FAULTLINE_OIDC_";

  private final @Nullable Client client;
  private final List<String> domains;
  private volatile @Nullable ClientRegistration discovered;

  Provider(Settings settings) {
    client = clientOf(settings);
    domains =
        settings.variable(PREFIX + "DOMAINS").stream()
            .flatMap(list -> Stream.of(Account.folded(list).split("[,\\s]+")))
            .toList();
  }

  private static @Nullable Client clientOf(Settings settings) {
    if (!settings.accounts()
        || Stream.of("ISSUER", "CLIENT_ID", "CLIENT_SECRET")
            .allMatch(name -> settings.variable(PREFIX + name).isEmpty())) {
      return null;
    }
    String issuer = required(settings, "ISSUER");
    if (!issuer.matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?")) {
      throw new BadInputException(PREFIX + "ISSUER must be an address that starts with https://.");
    }
    return new Client(
        issuer,
        required(settings, "CLIENT_ID"),
        required(settings, "CLIENT_SECRET"),
        settings.variable(PREFIX + "NAME").orElse("single sign-on"));
  }

  private static String required(Settings settings, String name) {
    return settings
        .variable(PREFIX + name)
        .map(String::strip)
        .orElseThrow(
            () -> new BadInputException("OpenID Connect needs " + PREFIX + name + " as well."));
  }

  Optional<String> name() {
    return Optional.ofNullable(client).map(Client::name);
  }

  /** Whether the address is in a domain whose people need no invitation. */
  boolean speaksFor(String email) {
    return domains.stream().anyMatch(domain -> Account.folded(email).endsWith("@" + domain));
  }

  /** Where to send the browser. */
  String signInPage(Secret pending, String callback) {
    return request(pending, callback).getAuthorizationRequestUri();
  }

  /** Throws where the answer is not for this browser, or the provider's tokens do not hold. */
  Identity identify(Secret pending, String callback, String code, String state) {
    OAuth2AuthorizationResponse answer =
        OAuth2AuthorizationResponse.success(code).state(state).redirectUri(callback).build();
    Authentication checked =
        new OidcAuthorizationCodeAuthenticationProvider(
                new RestClientAuthorizationCodeTokenResponseClient(), new OidcUserService())
            .authenticate(
                new OAuth2LoginAuthenticationToken(
                    registration(),
                    new OAuth2AuthorizationExchange(request(pending, callback), answer)));
    OidcUser user = (OidcUser) requireNonNull(requireNonNull(checked).getPrincipal());
    return new Identity(
        requireNonNull(client).issuer(),
        requireNonNull(user.getSubject()),
        vouchedEmail(user),
        user.getFullName());
  }

  /**
   * Some providers never say whether an address is verified. They are believed for their domains.
   */
  private @Nullable String vouchedEmail(OidcUser user) {
    String email = user.getEmail();
    return email != null
            && Account.isEmail(email)
            && requireNonNullElse(user.getEmailVerified(), speaksFor(email))
        ? email
        : null;
  }

  private OAuth2AuthorizationRequest request(Secret pending, String callback) {
    ClientRegistration registration = registration();
    Secret nonce = derived(pending, "nonce");
    Secret verifier = derived(pending, "verifier");
    return OAuth2AuthorizationRequest.authorizationCode()
        .authorizationUri(requireNonNull(registration.getProviderDetails().getAuthorizationUri()))
        .clientId(registration.getClientId())
        .scopes(registration.getScopes())
        .redirectUri(callback)
        .state(derived(pending, "state").text())
        .attributes(
            Map.of(
                OidcParameterNames.NONCE, nonce.text(),
                PkceParameterNames.CODE_VERIFIER, verifier.text()))
        .additionalParameters(
            Map.of(
                OidcParameterNames.NONCE, nonce.hash(),
                PkceParameterNames.CODE_CHALLENGE, verifier.hash(),
                PkceParameterNames.CODE_CHALLENGE_METHOD, "S256"))
        .build();
  }

  private static Secret derived(Secret pending, String purpose) {
    return new Secret(new Secret(purpose + " " + pending.text()).hash());
  }

  /** Asked for at the first sign-in, so that the server starts while the provider is down. */
  private ClientRegistration registration() {
    ClientRegistration known = discovered;
    if (known == null) {
      Client ours = requireNonNull(client);
      known =
          ClientRegistrations.fromOidcIssuerLocation(ours.issuer())
              .clientId(ours.id())
              .clientSecret(ours.secret())
              .scope("openid", "email", "profile")
              .build();
      discovered = known;
    }
    return known;
  }
}
