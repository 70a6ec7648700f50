package dev.hookweave.integration.aopxml.bank;

import javax.sql.DataSource;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.AdviceMode;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A Spring context that leaves transactions and caching to the aspects of spring-aspects. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement(mode = AdviceMode.ASPECTJ)
@EnableCaching(mode = AdviceMode.ASPECTJ)
public class Bank {
    @Bean
    DataSource database() {
        return new DriverManagerDataSource("jdbc:h2:mem:bank;DB_CLOSE_DELAY=-1");
    }

    @Bean
    PlatformTransactionManager transactions(DataSource database) {
        return new DataSourceTransactionManager(database);
    }

    @Bean
    CacheManager caches() {
        return new ConcurrentMapCacheManager();
    }

    @Bean
    Teller teller(DataSource database) {
        return new Teller(new JdbcTemplate(database));
    }

    public static void main(String[] args) {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.register(Bank.class);
            context.registerBeanDefinition(
                    "greeter",
                    BeanDefinitionBuilder.rootBeanDefinition(Greeter.class, "aspectOf")
                            .addPropertyValue("greeting", "good day")
                            .getBeanDefinition());
            context.refresh();
            Teller teller = context.getBean(Teller.class);
            System.out.println("bean: " + teller.getClass().getSimpleName());
            teller.serve();
            System.out.println("in a transaction: " + new Vault().isOpen());
        }
    }

    /** Compiled by javac, and configured as a bean through {@code aspectOf}. */
    @Aspect
    public static class Greeter {
        private String greeting = "not configured";

        public void setGreeting(String greeting) {
            this.greeting = greeting;
        }

        @Before("execution(* serve())")
        public void greet() {
            System.out.println("greeting: " + greeting);
        }
    }

    @Transactional
    public static class Vault {
        public boolean isOpen() {
            return TransactionSynchronizationManager.isActualTransactionActive();
        }
    }

    static class Teller {
        private final JdbcTemplate sql;
        private int lookUps;

        Teller(JdbcTemplate sql) {
            this.sql = sql;
        }

        void serve() {
            sql.execute("create table entries(cents int)");
            book(5);
            try {
                book(-1);
            } catch (IllegalArgumentException e) {
                System.out.println("refused: " + e.getMessage());
            }
            System.out.println("rows: " + sql.queryForList("select cents from entries", Integer.class));
            System.out.println("rates: " + rate("EUR") + " " + rate("EUR") + " " + rate("CHF"));
        }

        @Transactional
        private void book(int cents) {
            sql.update("insert into entries values (?)", cents);
            if (cents < 0) {
                throw new IllegalArgumentException("overdrawn");
            }
        }

        @Cacheable("rates")
        String rate(String currency) {
            return currency + ++lookUps;
        }
    }
}
