package dev.faultline.internal.server.examples;

import static java.util.Objects.requireNonNull;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Risk;
import dev.faultline.internal.formats.json.NativeFile;
import dev.faultline.internal.server.access.Access;
import dev.faultline.internal.server.access.Caller;
import dev.faultline.internal.server.store.Analyses;
import dev.faultline.internal.server.store.NotFoundException;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/internal/examples")
final class ExampleRoutes {
  private static final String FILES = "classpath*:/dev/faultline/examples/*" + NativeFile.EXTENSION;

  record Example(String name, String title, String schemeName, int risks) {}

  record OpenedExample(String id) {}

  private final Analyses analyses;
  private final Access access;
  private @Nullable Map<String, Analysis> examples;

  ExampleRoutes(Analyses analyses, Access access) {
    this.analyses = analyses;
    this.access = access;
  }

  @Operation(summary = "The example analyses")
  @GetMapping
  List<Example> listExamples() throws IOException {
    return byName().entrySet().stream()
        .map(each -> example(each.getKey(), each.getValue()))
        .toList();
  }

  @Operation(summary = "Make an analysis that is a copy of an example")
  @PostMapping("/{name}")
  @ResponseStatus(HttpStatus.CREATED)
  OpenedExample openExample(@PathVariable String name, Caller caller) throws IOException {
    Analysis example = byName().get(name);
    if (example == null) {
      throw new NotFoundException("There is no example \"" + name + "\".");
    }
    return new OpenedExample(access.owning(caller, () -> analyses.create(example, List.of())));
  }

  private static Example example(String name, Analysis analysis) {
    return new Example(
        name, analysis.title(), analysis.scheme().name(), Risk.allIn(analysis).size());
  }

  /** Read when first asked for, so as not to slow the start. */
  private synchronized Map<String, Analysis> byName() throws IOException {
    if (examples == null) {
      Map<String, Analysis> read = new TreeMap<>();
      for (Resource file : new PathMatchingResourcePatternResolver().getResources(FILES)) {
        String name = requireNonNull(file.getFilename()).replace(NativeFile.EXTENSION, "");
        read.put(name, NativeFile.read(file.getContentAsByteArray()));
      }
      examples = read;
    }
    return examples;
  }
}
