package dev.faultline.internal.server.store;

import dev.faultline.internal.server.Settings;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.PlatformTransactionManager;

@Configuration(proxyBeanMethods = false)
class StoreConfiguration {
  @Bean
  DataSource dataSource(Settings settings) {
    return SqliteStore.open(settings.dataFolder());
  }

  @Bean
  Transactions transactions(PlatformTransactionManager manager) {
    return new Transactions(manager);
  }
}
