package dev.faultline.internal.server;

import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Kind;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.NodeId;
import dev.faultline.internal.formats.json.Json;
import dev.faultline.internal.formats.json.NodeJson;
import dev.faultline.internal.formats.json.Schemes;
import dev.faultline.internal.server.store.Analyses;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.util.FileSystemUtils;

/**
 * Base of the tests that talk HTTP to a real server. All share one server for each kind of store.
 */
public abstract class ServerTest {
  /** The server's clock stands still at this time. */
  public static final Instant NOW = Instant.parse("2027-03-01T09:30:00Z");

  public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);

  private static final Map<TestStore, Workbench> SERVERS = new ConcurrentHashMap<>();

  protected final TestStore store =
      getClass().isAnnotationPresent(OnPostgres.class) ? TestStore.POSTGRESQL : TestStore.USUAL;
  protected final Workbench server = serverOn(store);
  protected final Client http = new Client(server.address());
  protected final Analyses analyses = bean(server, Analyses.class);

  private static Workbench serverOn(TestStore store) {
    return SERVERS.computeIfAbsent(
        store,
        first -> {
          FileSystemUtils.deleteRecursively(folderOf(store).toFile());
          return startOn(store);
        });
  }

  protected static Path folderOf(TestStore store) {
    return Path.of("target", "test-store", store.name());
  }

  private static Workbench startOn(TestStore store) {
    return Workbench.start(store.settings(folderOf(store), false, Map.of()), CLOCK);
  }

  /** On the same database, with nothing in memory. The caller closes it. */
  protected Workbench anotherServer() {
    return startOn(store);
  }

  /** For a server on the store that this folder stands for. */
  public static Settings settings(Path folder, boolean accounts, Map<String, String> environment) {
    return TestStore.USUAL.settings(folder, accounts, environment);
  }

  protected <T> T bean(Class<T> type) {
    return server.bean(type);
  }

  public static <T> T bean(Workbench server, Class<T> type) {
    return server.bean(type);
  }

  /**
   * Stores an analysis with these items, and returns its id.
   *
   * @param items a list as in the native file; single quotes will do
   */
  protected String analysisWith(String schemeId, String items) {
    Analysis blank = Analysis.blank("Test", Schemes.builtIn(schemeId).orElseThrow());
    List<Node> nodes =
        ((List<?>) Json.parse(Client.json(items)))
            .stream().map(item -> NodeJson.read(Kind.ITEM, item)).toList();
    return analyses.create(
        (Analysis) Kind.ANALYSIS.node(NodeId.ROOT, blank.fields(), nodes), List.of());
  }

  /** A pump that leaks for two reasons, of which the first requires action. */
  protected String pump() {
    return analysisWith(
        "automotive-design",
        """
        [{'id': 'pump', 'text': 'Pump', 'functions': [{'id': 'move', 'text': 'Move coolant', 'modes': [
          {'id': 'leaks', 'text': 'Leaks',
           'effects': [{'id': 'hot', 'text': 'Engine overheats', 'severity': 8}],
           'causes': [
             {'id': 'seal', 'text': 'Seal worn', 'occurrence': 6,
              'controls': [{'id': 'rig', 'text': 'Endurance rig', 'detection': 4}]},
             {'id': 'crack', 'text': 'Housing cracked', 'occurrence': 2,
              'controls': [{'id': 'dye', 'text': 'Dye test', 'detection': 3}]}]}]}]}]
        """);
  }

  /** Sends a new edit with these changes, a list in which single quotes will do. */
  protected Answer edit(String analysisId, String changes) {
    return http.post(
        "/api/v1/analyses/" + analysisId + "/edits",
        "{'editId': '" + UUID.randomUUID() + "', 'changes': " + changes + "}");
  }
}
