package dev.faultline.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * An OpenID Connect provider on loopback: discovery, keys, and a token endpoint that checks the
 * client's secret, the redirect address and PKCE. The test stands in for its sign-in page.
 */
public final class LocalProvider {
  private static final String CLIENT = "faultline";
  private static final String SECRET = "client-secret";
  private static final LocalProvider SHARED = new LocalProvider();

  private record Grant(Map<String, String> request, String idToken) {}

  private final Map<String, Grant> grants = new ConcurrentHashMap<>();
  private final RSAKey key = newKey();
  private final String issuer;

  private LocalProvider() {
    try {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      issuer = "http://127.0.0.1:" + server.getAddress().getPort();
      server.createContext("/.well-known/openid-configuration", this::describe);
      server.createContext("/keys", call -> answer(call, 200, new JWKSet(key).toJSONObject()));
      server.createContext("/token", this::exchange);
      server.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static LocalProvider shared() {
    return SHARED;
  }

  public Map<String, String> environment() {
    return Map.of(
        "FAULTLINE_OIDC_ISSUER", issuer,
        "FAULTLINE_OIDC_CLIENT_ID", CLIENT,
        "FAULTLINE_OIDC_CLIENT_SECRET", SECRET,
        "FAULTLINE_OIDC_NAME", "Works login",
        "FAULTLINE_OIDC_DOMAINS", "works.example, plant.example");
  }

  /**
   * Lets someone with these claims sign in at the page, and returns where it sends them back to.
   */
  public String signIn(String page, Map<String, Object> claims) {
    return signIn(page, claims, key);
  }

  public String signInUnderAnotherKey(String page, Map<String, Object> claims) {
    return signIn(page, claims, newKey());
  }

  private String signIn(String page, Map<String, Object> claims, RSAKey signing) {
    assertThat(page).startsWith(issuer + "/authorize?");
    Map<String, String> request = parameters(URI.create(page).getRawQuery());
    long now = System.currentTimeMillis() / 1000;
    Map<String, Object> all =
        new HashMap<>(Map.of("iss", issuer, "aud", CLIENT, "iat", now, "exp", now + 600));
    all.put("nonce", requireNonNull(request.get("nonce")));
    all.putAll(claims);
    JWSObject token =
        new JWSObject(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(signing.getKeyID()).build(),
            new Payload(all));
    try {
      token.sign(new RSASSASigner(signing));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    String code = UUID.randomUUID().toString();
    grants.put(code, new Grant(request, token.serialize()));
    return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
  }

  private void describe(HttpExchange call) throws IOException {
    answer(
        call,
        200,
        Map.of(
            "issuer",
            issuer,
            "authorization_endpoint",
            issuer + "/authorize",
            "token_endpoint",
            issuer + "/token",
            "jwks_uri",
            issuer + "/keys",
            "subject_types_supported",
            List.of("public"),
            "response_types_supported",
            List.of("code"),
            "id_token_signing_alg_values_supported",
            List.of("RS256")));
  }

  private void exchange(HttpExchange call) throws IOException {
    Map<String, String> form = parameters(new String(call.getRequestBody().readAllBytes(), UTF_8));
    Grant grant = grants.remove(form.get("code"));
    String client = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
    CodeChallenge challenge =
        CodeChallenge.compute(
            CodeChallengeMethod.S256, new CodeVerifier(form.get("code_verifier")));
    if (grant == null
        || !("Basic " + client).equals(call.getRequestHeaders().getFirst("Authorization"))
        || !challenge.getValue().equals(grant.request().get("code_challenge"))
        || !form.getOrDefault("redirect_uri", "").equals(grant.request().get("redirect_uri"))) {
      answer(call, 400, Map.of("error", "invalid_grant"));
    } else {
      answer(
          call,
          200,
          Map.of("access_token", "unused", "token_type", "Bearer", "id_token", grant.idToken()));
    }
  }

  private static Map<String, String> parameters(String query) {
    Map<String, String> first = new HashMap<>();
    URLUtils.parseParameters(query).forEach((name, values) -> first.put(name, values.get(0)));
    return first;
  }

  private static void answer(HttpExchange call, int status, Object body) throws IOException {
    byte[] json = JsonMapper.shared().writeValueAsBytes(body);
    call.getResponseHeaders().set("Content-Type", "application/json");
    call.sendResponseHeaders(status, json.length);
    call.getResponseBody().write(json);
    call.close();
  }

  private static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("only").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }
}
