package dev.faultline.internal.server.schemes;

import static java.util.stream.Collectors.joining;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.json.Schemes;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The built-in schemes. A request can name one of these, and never a file on the server. */
@RestController
public final class BuiltInSchemes {
  BuiltInSchemes() {}

  public static Scheme withId(String id) {
    return Schemes.builtIn(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no scheme \"%s\". Built in: %s."
                        .formatted(
                            id,
                            Schemes.builtIn().stream().map(Scheme::id).collect(joining(", ")))));
  }

  @Operation(summary = "The built-in schemes, the default first")
  @GetMapping("/api/v1/schemes")
  List<Scheme> list() {
    return Schemes.builtIn();
  }
}
