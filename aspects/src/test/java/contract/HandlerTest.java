package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Per-object handlers, and faults injected into one object. */
class HandlerTest extends Scenario {
    static class Button {
        final String name;

        Button(String name) {
            this.name = name;
        }

        String click() {
            return "nothing";
        }

        String flash() {
            return name + " flashes";
        }

        static String beep() {
            return "beep";
        }
    }

    static class Disk {
        int read() throws IOException {
            return 7;
        }
    }

    private final Button ok = new Button("ok");
    private final Button cancel = new Button("cancel");
    private final Disk disk = new Disk();

    @Test
    void aHandlerCanBeAMethodOfOneFixedObject() {
        Hooks.of(ok::click).replace(new Button("lamp")::flash);

        assertThat(List.of(ok.click(), cancel.click())).containsExactly("lamp flashes", "nothing");
    }

    @Test
    void aHandlerCanBeAMethodOfWhicheverObjectWasCalled() {
        Interceptor<Button> flash = call -> call.self().flash();
        Hooks.on(ok).method("click").replace(flash);
        Hooks.on(cancel).method("click").replace(flash);

        assertThat(List.of(ok.click(), cancel.click())).containsExactly("ok flashes", "cancel flashes");
    }

    @Test
    void aHandlerCanBeAStaticFunction() {
        Hooks.of(Button::click).replace(Button::flash);
        Hooks.of(ok::click).replace(Button::beep);

        assertThat(List.of(ok.click(), cancel.click())).containsExactly("beep", "cancel flashes");
    }

    @Test
    void theThirdCallOnOneObjectCanThrowAnIoException() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        Hooks.on(disk).method("read").when(call -> calls.incrementAndGet() == 3).disable(IOException::new);

        assertThat(disk.read() + new Disk().read() + disk.read()).isEqualTo(21);
        assertThatThrownBy(disk::read).isInstanceOf(IOException.class);
        assertThat(disk.read()).isEqualTo(7);
    }

    @Test
    void oneMethodCanBeHeldUpWhileOtherObjectsGoOn() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        Hooks.of(disk::read).before(release::await);
        Future<Integer> slow = Threads.start(disk::read);

        assertThat(new Disk().read()).isEqualTo(7);
        assertThat(slow).isNotDone();
        release.countDown();
        assertThat(Threads.finish(slow)).isEqualTo(7);
    }
}
