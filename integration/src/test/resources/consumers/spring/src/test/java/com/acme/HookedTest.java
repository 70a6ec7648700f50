package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.Recorder;
import dev.hookweave.junit.TestClock;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.util.AopTestUtils;

@SpringBootTest
@ExtendWith(HookweaveExtension.class)
class HookedTest {
    @Autowired
    Orders orders;

    @BeforeEach
    void clear() {
        orders.clear();
    }

    @Test
    void aFaultInTheBeanRollsBack() {
        Orders bean = AopTestUtils.getUltimateTargetObject(orders);
        Hooks.on(bean).method("place").after(call -> {
            throw new IllegalStateException("no mail server");
        });

        assertThatThrownBy(() -> orders.place("tea")).hasMessage("no mail server");
        assertThat(orders.placed()).isEmpty();
    }

    @Test
    void aFaultInItsClassRollsBack() {
        assertThat(placedAfterAFaultIn(Hooks.onAll(Orders.class).method("place"))).isEmpty();
    }

    @Test
    void aFaultInTheProxyComesAfterTheCommit() {
        assertThat(placedAfterAFaultIn(Hooks.on(orders).method("place"))).containsExactly("tea");
    }

    @Test
    void aPoolsWrapperMakesAnInterfaceHookFireTwice(@Autowired DataSource pool) throws SQLException {
        Selection<Connection> commit = Hooks.onAll(Connection.class).method("commit");
        Recorder<Connection> twice = Recorder.of(commit);
        Recorder<Connection> once = Recorder.of(commit.outermost());

        try (Connection connection = pool.getConnection()) {
            connection.commit();
        }

        assertThat(twice.calls())
                .extracting(call -> call.self().getClass().getSimpleName())
                .containsExactly("HikariProxyConnection", "JdbcConnection");
        assertThat(once.calls()).hasSize(1);
    }

    @Test
    void theBeanFollowsTheClock() {
        TestClock.frozenAt(Instant.EPOCH);

        assertThat(orders.place("tea")).isEqualTo(Instant.EPOCH);
    }

    private List<String> placedAfterAFaultIn(Selection<Orders> place) {
        place.after(call -> {
            throw new IllegalStateException("fault");
        });
        assertThatThrownBy(() -> orders.place("tea")).hasMessage("fault");
        return orders.placed();
    }
}
