package dev.faultline.internal.server.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.faultline.internal.server.Settings;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration(proxyBeanMethods = false)
class StoreConfiguration {
  @Bean
  Database database(Settings settings) {
    return Database.of(settings.dataFolder(), settings.database(), settings.environment());
  }

  @Bean
  HikariDataSource dataSource(Database database) {
    return database.open();
  }

  @Bean
  Transactions transactions(PlatformTransactionManager manager, Database database) {
    return new Transactions(manager, database.hasOneWriter());
  }

  @Bean
  Relay relay(Database database, JdbcClient sql, ApplicationEventPublisher events) {
    return database instanceof PostgresStore postgres
        ? new PostgresRelay(postgres.source(10), sql, events)
        : message -> {};
  }
}
