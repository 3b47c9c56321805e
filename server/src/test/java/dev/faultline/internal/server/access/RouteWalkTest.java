package dev.faultline.internal.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.Client;
import dev.faultline.internal.server.Team;
import dev.faultline.internal.server.Team.Person;
import dev.faultline.internal.server.store.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Sends every route of the server a request from every kind of caller. Who may use a route is said
 * in {@code src/test/resources/routes.txt}, one a line: the method, the path as it is mapped, and
 * {@code anyone}, {@code signed-in}, {@code administrator} or the least role.
 */
class RouteWalkTest {
  private static final List<String> ROLES = List.of("viewer", "editor", "approver", "owner");
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** One that is let in may still be told that its empty request makes no sense. */
  private enum Outcome {
    LET_IN,
    ASKED_TO_SIGN_IN,
    FORBIDDEN,
    NO_SUCH_ANALYSIS,
    FAULT
  }

  private record Route(String method, String path, boolean takesUpload) {
    String line() {
      return method + " " + path;
    }
  }

  private final Team team = Team.shared();

  @Test
  void everyRouteLetsInThoseItIsMeantForAndNobodyElse() throws Exception {
    Map<String, String> meantFor = declared();
    List<Route> routes = mapped();
    assertThat(routes.stream().map(Route::line).distinct())
        .as("The server's routes, against those in src/test/resources/routes.txt")
        .containsExactlyInAnyOrderElementsOf(meantFor.keySet());

    Person owner = team.person("Owner");
    String analysis = owner.creates("Walked");
    Map<String, Client> callers = new LinkedHashMap<>();
    callers.put("anonymous", team.browser());
    callers.put("outsider", team.person("Outsider").http());
    callers.put("administrator", team.administrator().http());
    for (String role : ROLES.subList(0, 3)) {
      Person member = team.person(role);
      assertThat(owner.shares(analysis, member, role).status()).isEqualTo(204);
      callers.put(role, member.http());
    }
    callers.put("owner", owner.http());

    SoftAssertions walk = new SoftAssertions();
    for (Route route : routes) {
      for (Map.Entry<String, Client> caller : callers.entrySet()) {
        walk.assertThat(outcome(route, caller.getValue(), analysis))
            .as("%s, for %s", route.line(), caller.getKey())
            .isEqualTo(expected(requireNonNull(meantFor.get(route.line())), caller.getKey()));
      }
    }
    walk.assertAll();
  }

  private static Outcome expected(String meantFor, String caller) {
    if (meantFor.equals("anyone")) {
      return Outcome.LET_IN;
    } else if (caller.equals("anonymous")) {
      return Outcome.ASKED_TO_SIGN_IN;
    } else if (meantFor.equals("signed-in")) {
      return Outcome.LET_IN;
    } else if (meantFor.equals("administrator")) {
      return caller.equals(meantFor) ? Outcome.LET_IN : Outcome.FORBIDDEN;
    }
    assertThat(meantFor).isIn(ROLES);
    if (!ROLES.contains(caller)) {
      return Outcome.NO_SUCH_ANALYSIS;
    }
    return ROLES.indexOf(caller) >= ROLES.indexOf(meantFor) ? Outcome.LET_IN : Outcome.FORBIDDEN;
  }

  private static Outcome outcome(Route route, Client caller, String analysis) throws Exception {
    String path = route.path().replace("/analyses/{id}", analysis.replace("/api/v1", ""));
    HttpRequest request =
        caller
            .request(path.replaceAll("\\{\\w+}", "1"))
            .header(
                "Content-Type",
                route.takesUpload() ? "multipart/form-data; boundary=b" : "application/json")
            .method(route.method(), HttpRequest.BodyPublishers.noBody())
            .build();
    // As a stream, since some answers never end.
    HttpResponse<InputStream> answer =
        HTTP.send(request, HttpResponse.BodyHandlers.ofInputStream());
    try (InputStream body = answer.body()) {
      String unknown = Catalogue.unknown(analysis.replaceFirst(".*/", "")).getMessage();
      return switch (answer.statusCode()) {
        case 401 -> Outcome.ASKED_TO_SIGN_IN;
        case 403 -> Outcome.FORBIDDEN;
        case 404 ->
            Client.tree(new String(body.readAllBytes(), UTF_8))
                    .path("detail")
                    .asString()
                    .equals(unknown)
                ? Outcome.NO_SUCH_ANALYSIS
                : Outcome.LET_IN;
        default -> answer.statusCode() < 500 ? Outcome.LET_IN : Outcome.FAULT;
      };
    }
  }

  /** Deleting an analysis comes before it is put in the bin, and signing out comes last. */
  private List<Route> mapped() {
    List<Route> routes = new ArrayList<>();
    team.bean(RequestMappingHandlerMapping.class)
        .getHandlerMethods()
        .forEach(
            (mapping, handler) -> {
              if (!handler.getBeanType().getName().startsWith("org.springdoc")) {
                routes.addAll(routesOf(mapping));
              }
            });
    routes.sort(
        Comparator.comparing((Route route) -> route.line().equals("DELETE /api/v1/session"))
            .thenComparing(Route::line));
    return routes;
  }

  private static List<Route> routesOf(RequestMappingInfo mapping) {
    Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
    boolean upload =
        mapping
            .getConsumesCondition()
            .getConsumableMediaTypes()
            .contains(MediaType.MULTIPART_FORM_DATA);
    return (methods.isEmpty() ? Set.of(RequestMethod.GET) : methods)
        .stream()
            .flatMap(
                method ->
                    mapping.getPatternValues().stream()
                        .map(path -> new Route(method.name(), path, upload)))
            .toList();
  }

  private static Map<String, String> declared() throws IOException {
    Map<String, String> meantFor = new HashMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/routes.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words = List.of(line.strip().split("\\s+"));
        assertThat(meantFor.put(words.get(0) + " " + words.get(1), words.get(2)))
            .as("An earlier line for %s", line)
            .isNull();
      }
    }
    return meantFor;
  }
}
