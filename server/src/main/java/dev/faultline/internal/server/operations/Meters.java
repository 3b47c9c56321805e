package dev.faultline.internal.server.operations;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class Meters {
  @Bean
  PrometheusMeterRegistry meterRegistry() {
    PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    Stream.of(
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(meters));
    return meters;
  }

  /** Apart from the registry, which the web server needs before the store is opened. */
  @Bean
  InitializingBean poolGauges(HikariDataSource pool, PrometheusMeterRegistry meters) {
    return () -> measure(pool, meters);
  }

  private static void measure(HikariDataSource pool, PrometheusMeterRegistry meters) {
    Map.<String, ToIntFunction<HikariPoolMXBean>>of(
            "active", HikariPoolMXBean::getActiveConnections,
            "idle", HikariPoolMXBean::getIdleConnections,
            "awaited", HikariPoolMXBean::getThreadsAwaitingConnection)
        .forEach(
            (state, count) ->
                Gauge.builder("faultline.store.connections", () -> counted(pool, count))
                    .description("Connections to the store")
                    .tag("state", state)
                    .register(meters));
  }

  /** A pool starts with its first use. */
  private static int counted(HikariDataSource pool, ToIntFunction<HikariPoolMXBean> count) {
    return pool.isRunning() ? count.applyAsInt(pool.getHikariPoolMXBean()) : 0;
  }
}
