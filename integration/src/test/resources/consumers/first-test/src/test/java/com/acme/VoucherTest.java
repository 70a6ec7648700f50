package com.acme;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.hookweave.Hooks;
import dev.hookweave.junit.HookweaveExtension;
import dev.hookweave.junit.TestClock;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(HookweaveExtension.class)
class VoucherTest {
    @Test
    void aRevokedVoucherIsRefused() {
        Voucher voucher = new Voucher();
        Hooks.on(voucher).method("isRevoked").replace(call -> true);

        assertFalse(voucher.isValid());
        assertTrue(new Voucher().isValid());
    }

    @Test
    void aVoucherLapses() {
        TestClock clock = TestClock.frozenAt(Instant.parse("2001-02-03T12:00:00Z"));
        Voucher voucher = new Voucher();
        assertTrue(voucher.isValid());

        clock.advance(Duration.ofDays(40));

        assertFalse(voucher.isValid());
    }
}
