package dev.hookweave.integration.neighbours.mocks;

import static dev.hookweave.integration.neighbours.Trace.step;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockConstruction;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.when;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import java.util.List;
import java.util.function.Supplier;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.mockito.MockitoAnnotations;

/** Mocks and spies on woven classes that have hooks from before Mockito rewrote them, and from after. */
public final class Mocking {
    interface Rates {
        int rate();
    }

    static final class Meter implements Rates {
        private int reading = 10;

        int add(int amount) {
            return reading += amount * rate();
        }

        @Override
        public int rate() {
            return 1;
        }

        static String unit() {
            return "kWh";
        }
    }

    static final class Tariff {
        int charge(int units) {
            return 2 * units;
        }
    }

    /** Nothing loads it before Mockito reflects on {@link Supplying}, which it does inside its transformer. */
    static final class Flat implements Rates {
        @Override
        public int rate() {
            return 5;
        }
    }

    static class Supplying {
        Flat offer() {
            return null;
        }
    }

    static final class Bill {
        private Supplier<Integer> price;

        int total() {
            return price.get();
        }
    }

    static final class Fixture {
        @Mock
        Supplier<Integer> price;

        @Mock
        Runnable unused;

        @InjectMocks
        Bill bill;

        int total() {
            when(price.get()).thenReturn(7);
            return bill.total();
        }
    }

    public static void main(String[] args) throws Exception {
        Tariff hot = new Tariff();
        Hooks.onAll(Tariff.class).method("charge").around(call -> call.proceed());
        for (int i = 0; i < 10_000; i++) {
            hot.charge(i);
        }
        Meter real = new Meter();
        Hook onClass = Hooks.onAll(Meter.class).method("add").before(call -> Trace.add("class"));
        Hooks.on(real).method("add").before(call -> Trace.add("real"));
        step("before mocking", () -> real.add(1));

        Meter mock = mock(Meter.class);
        when(mock.add(1)).thenReturn(99);
        when(mock.add(2)).thenCallRealMethod();
        step("after mocking", () -> real.add(1));
        step("stub", () -> mock.add(1));
        step("real method of a mock", () -> mock.add(2));

        Tariff late = spy(hot);
        step("spy of a hot class", () -> late.charge(4) + " " + recorded(late));
        spies(real);
        statics();
        loadedByMockito();
        interfaces(real);
        injection();

        Mockito.framework().clearInlineMocks();
        Mockito.clearAllCaches();
        step("after clearing", () -> real.add(1));
        onClass.close();
        step("after closing", () -> real.add(1));
    }

    private static void loadedByMockito() throws Exception {
        try (Hook hook = Hooks.onAll(Rates.class).method("rate").before(call -> Trace.add("standing"))) {
            mock(Supplying.class);
            step("loaded by Mockito", () -> new Flat().rate());
        }
    }

    private static void spies(Meter real) throws Exception {
        Meter spy = spy(real);
        step("spy", () -> spy.add(1));
        step(
                "spy saw",
                () -> mockingDetails(spy).getInvocations().stream()
                        .map(invocation -> invocation.getMethod().getName())
                        .toList());
        Hooks.on(spy).method("add").around(call -> {
            Trace.add("spy");
            return call.proceedWith(2);
        });
        doReturn(100).when(spy).rate();
        step("hooked spy", () -> spy.add(1));
        step("original of a hooked spy", () -> real.add(0));

        Meter other = spy(real);
        doReturn(-1).when(other).add(3);
        Hooks.on(other).method("add").around(call -> call.proceedWith(3));
        step("proceeding spy", () -> other.add(1) + " " + recorded(other));
    }

    private static void statics() throws Exception {
        Hooks.onAll(Meter.class).method("unit").before(call -> Trace.add("static"));
        try (MockedStatic<Meter> statics = mockStatic(Meter.class)) {
            statics.when(Meter::unit).thenReturn("J");
            step("static mock", Meter::unit);
        }
        step("after the static mock", Meter::unit);
        try (Hook hook = Hooks.onAll(Meter.class).method("unit").around(call -> call.proceed() + "!");
                MockedStatic<Meter> statics = mockStatic(Meter.class, Mockito.CALLS_REAL_METHODS)) {
            step("proceeding static mock", () -> Meter.unit() + " " + recorded(Meter.class));
        }

        Hooks.onAll(Meter.class).constructors().after(call -> Trace.add("new"));
        try (MockedConstruction<Meter> made = mockConstruction(Meter.class)) {
            step(
                    "construction mock",
                    () -> new Meter().rate() + " of " + made.constructed().size());
        }
        step("after the construction mock", () -> new Meter().rate());
    }

    private static void interfaces(Meter real) throws Exception {
        Hooks.onAll(Rates.class).method("rate").before(call -> Trace.add("interface"));
        Rates rates = mock(Rates.class);
        when(rates.rate()).thenReturn(7);
        step("interface mock", rates::rate);
        step("implementation", real::rate);
        Hooks.on(rates).method("rate").before(call -> Trace.add("mock"));
        step("hook on an interface mock", rates::rate);
    }

    private static void injection() throws Exception {
        Fixture idle = new Fixture();
        MockitoAnnotations.openMocks(idle);
        Fixture hooked = new Fixture();
        hooked.bill = new Bill();
        step("injected", () -> idle.total());
        Hooks.on(hooked.bill).method("total").before(call -> Trace.add("bill"));
        MockitoAnnotations.openMocks(hooked);
        step("injected and hooked", () -> hooked.total());
    }

    private static String recorded(Object mock) {
        return mockingDetails(mock).getInvocations().stream()
                .map(invocation -> invocation.getMethod().getName() + List.of(invocation.getArguments()))
                .toList()
                .toString();
    }
}
