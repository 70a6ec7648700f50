package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

/** Starts the context, before the JVM has an agent. */
@SpringBootTest
class EarlierTest {
    @Test
    void theBeanAndTheClockAreTheRealOnes(@Autowired Orders orders) {
        orders.clear();

        assertThat(orders.place("tea")).isAfter("2020-01-01T00:00:00Z");
        assertThat(orders.placed()).containsExactly("tea");
    }
}
