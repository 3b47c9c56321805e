package dev.faultline.internal.server.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultline.internal.server.ServerTest;
import org.junit.jupiter.api.Test;

class OperationRoutesTest extends ServerTest {
  @Test
  void metricsCountRequestsByRouteAndHoldNothingThatAUserSent() {
    String id = pump();
    http.get("/api/v1/analyses/" + id + "/history").json();
    http.get("/api/v1/confidential");
    http.send("CONFIDENTIAL", "/api/v1/health", "text/plain", new byte[0]);

    assertThat(http.get("/api/v1/metrics").text())
        .containsPattern(
            "http_server_requests_seconds_count\\{method=\"GET\",status=\"200\",uri=\"/api/v1/analyses/\\{id}/history\"} [1-9]")
        .contains("faultline_streams", "faultline_store_connections", "jvm_memory_used_bytes")
        .doesNotContain(id)
        .doesNotContainIgnoringCase("confidential");
  }
}
