package dev.faultline.internal.server.operations;

import dev.faultline.internal.server.access.ForAdministrators;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class OperationRoutes {
  private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

  record Health(String status) {}

  private final JdbcClient sql;
  private final PrometheusMeterRegistry meters;

  OperationRoutes(JdbcClient sql, PrometheusMeterRegistry meters) {
    this.sql = sql;
    this.meters = meters;
  }

  @Operation(summary = "Whether the server and its store answer")
  @GetMapping("/api/v1/health")
  Health health() {
    sql.sql("SELECT count(*) FROM analysis").query().singleValue();
    return new Health("ok");
  }

  /** Restarting a server does nothing for an outage of its database. */
  @Operation(summary = "Whether the server answers, whatever the state of its store")
  @GetMapping("/api/v1/health/live")
  Health live() {
    return new Health("ok");
  }

  @Operation(summary = "Metrics in the Prometheus text format")
  @ApiResponse(
      responseCode = "200",
      description = "OK",
      content = @Content(mediaType = "text/plain", schema = @Schema(type = "string")))
  @GetMapping("/api/v1/metrics")
  @ForAdministrators
  void metrics(HttpServletResponse response) throws IOException {
    response.setContentType(PROMETHEUS);
    meters.scrape(response.getOutputStream());
  }
}
