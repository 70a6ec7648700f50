package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWovenJvm.class)
class SynchronizedTest {
    static class Vault {
        synchronized boolean locked() {
            return Thread.holdsLock(this);
        }

        static synchronized boolean classLocked() {
            return Thread.holdsLock(Vault.class);
        }

        void failInBlock() {
            synchronized (this) {
                throw new IllegalStateException("inside");
            }
        }
    }

    @Test
    void hooksAndBodyHoldTheMonitor() {
        Vault vault = new Vault();
        Hooks.on(vault).method("locked").around(call -> Thread.holdsLock(vault) && (boolean) call.proceed());
        Hooks.onAll(Vault.class)
                .method("classLocked")
                .around(call -> Thread.holdsLock(Vault.class) && (boolean) call.proceed());

        assertThat(List.of(vault.locked(), Vault.classLocked())).containsExactly(true, true);
    }

    @Test
    void aLaterProceedTakesTheMonitorAgain() throws Throwable {
        List<Invocation<?>> kept = new ArrayList<>();
        Hooks.onAll(Vault.class).allMethods().around(call -> !kept.add(call));

        assertThat(List.of(new Vault().locked(), Vault.classLocked())).containsExactly(false, false);
        assertThat(List.of(kept.get(0).proceed(), kept.get(1).proceed())).containsExactly(true, true);
    }

    @Test
    void anExceptionReleasesTheMonitorOfABlock() {
        Vault vault = new Vault();
        List<Boolean> held = new ArrayList<>();
        Hooks.on(vault).method("failInBlock").error(failure -> held.add(Thread.holdsLock(vault)));

        assertThatThrownBy(vault::failInBlock).hasMessage("inside");
        assertThat(held).containsExactly(false);
    }
}
