package com.acme;

import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
    private final JdbcTemplate sql;

    Orders(DataSource database) {
        sql = new JdbcTemplate(database);
        sql.execute("create table orders(item varchar)");
    }

    /** Returns the time of the order. */
    @Transactional
    public Instant place(String item) {
        sql.update("insert into orders values (?)", item);
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }

    public List<String> placed() {
        return sql.queryForList("select item from orders", String.class);
    }

    public void clear() {
        sql.update("delete from orders");
    }
}
