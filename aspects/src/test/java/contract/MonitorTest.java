package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonitorTest extends Scenario {
    static class Vault {
        synchronized boolean isLocked() {
            return Thread.holdsLock(this);
        }

        static synchronized boolean isClassLocked() {
            return Thread.holdsLock(Vault.class);
        }

        synchronized void fail() {
            throw new IllegalStateException();
        }

        void open() {}
    }

    private final Vault vault = new Vault();

    private void noteLock(Object ignored) {
        log.add(Thread.holdsLock(vault));
    }

    @Test
    void hooksOnASynchronizedMethodRunHoldingItsMonitor() {
        Selection<Vault> all = Hooks.on(vault).allMethods();
        all.before(this::noteLock);
        all.around(call -> log.add(Thread.holdsLock(vault)) ? call.proceed() : null);
        all.after(this::noteLock);
        all.result(this::noteLock);
        all.error(this::noteLock);

        vault.isLocked();
        assertThatThrownBy(vault::fail).isInstanceOf(IllegalStateException.class);

        assertThat(log).hasSize(7).containsOnly(true);
        assertThat(Thread.holdsLock(vault)).isFalse();
    }

    @Test
    void hooksOnAStaticSynchronizedMethodRunHoldingTheClassMonitor() {
        Hooks.onAll(Vault.class).method("isClassLocked").before(call -> log.add(Thread.holdsLock(Vault.class)));

        Vault.isClassLocked();

        assertThat(log).containsExactly(true);
    }

    @Test
    void hooksOnOtherMethodsHoldNoMonitor() {
        Hooks.on(vault).method("open").before(this::noteLock);

        vault.open();

        assertThat(log).containsExactly(false);
    }

    @Test
    void aLaterProceedTakesTheMonitorAgain() throws Throwable {
        List<Invocation<Vault>> kept = new ArrayList<>();
        Hooks.onAll(Vault.class).allMethods().around(call -> !kept.add(call));
        vault.isLocked();
        Vault.isClassLocked();

        assertThat(Threads.elsewhere(() -> Threads.proceed(kept.get(0)))).isEqualTo(true);
        assertThat(kept.get(1).proceed()).isEqualTo(true);
    }

    @Test
    void registrationDoesNotNeedTheTargetsMonitor() throws Exception {
        synchronized (vault) {
            Threads.elsewhere(() -> Hooks.on(vault).method("open").before(note("hooked")));
        }

        vault.open();

        assertThat(log).containsExactly("hooked");
    }
}
