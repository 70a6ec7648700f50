package dev.hookweave.integration.attach.service;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;

/** A web service on Tomcat, HikariCP and H2 that knows nothing of Hookweave. It prints its port once it is up. */
@SpringBootApplication
public class Bookshop {
    public static void main(String[] args) {
        String port =
                SpringApplication.run(Bookshop.class, args).getEnvironment().getProperty("local.server.port");
        System.out.println("port " + port + " is open");
    }

    @Bean
    DataSource dataSource() {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl("jdbc:h2:mem:books");
        return pool;
    }

    @Bean
    JdbcTemplate database(DataSource dataSource) {
        JdbcTemplate database = new JdbcTemplate(dataSource);
        database.execute("create table book (id varchar primary key, cents int)");
        database.execute("insert into book values ('a1', 100), ('b2', 250), ('c3', 400)");
        return database;
    }
}
