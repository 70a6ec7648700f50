package dev.hookweave.integration.attach.service;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class Catalogue {
    private final JdbcTemplate database;

    Catalogue(JdbcTemplate database) {
        this.database = database;
    }

    public int cents(String id) {
        return database.queryForObject("select cents from book where id = ?", Integer.class, id);
    }

    /** The random number keeps H2 from reusing the last result. */
    public long sum() {
        return database.queryForObject("select sum(x) from system_range(1, 500000) where rand() < 2", Long.class);
    }
}
