package dev.hookweave.integration.model;

import java.time.MonthDay;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.collections4.Transformer;
import org.apache.commons.collections4.functors.ChainedTransformer;

/** The kinds of receiver. The lambdas in here are the calling code, which the JIT compiles one by one. */
enum Kind {
    CLASS,
    RECORD,
    ENUM,
    CONSTANT,
    CONSTANT_RECORD,
    LIBRARY,
    JDK,

    /** Its hooks are on the one call that {@link Pump#run(Pump, Script)} makes, and not on the method's body. */
    USE;

    record Receiver(Object object, Function<Script, Object> caller) {}

    /** Two objects, and their method that runs a script. */
    record Pair(Class<?> type, String method, Class<?> parameter, Receiver first, Receiver second) {
        Pair(Class<?> type, Receiver first, Receiver second) {
            this(type, "run", Script.class, first, second);
        }
    }

    static class Machine {
        Object run(Script script) {
            return script.body();
        }
    }

    static final class Turbo extends Machine {
        @Override
        Object run(Script script) {
            return super.run(script.forSuper());
        }
    }

    /** Any two are equal, and only their identity tells them apart. */
    record Part() {
        Object run(Script script) {
            return script.body();
        }
    }

    enum Gear {
        LOW,
        HIGH {
            @Override
            Object run(Script script) {
                return super.run(script.forSuper());
            }
        };

        Object run(Script script) {
            return script.body();
        }
    }

    /** Its method is hooked, tuned and woven apart from that of the two objects. */
    static final class Room {
        Object run(Script script) {
            return script.body();
        }
    }

    /** It holds the use too, so this is the class that is woven and restored. */
    static class Pump {
        static Object run(Pump pump, Script script) {
            return pump.work(script);
        }

        Object work(Script script) {
            return script.body();
        }
    }

    static final class Booster extends Pump {
        @Override
        Object work(Script script) {
            return super.work(script.forSuper());
        }
    }

    private static final Machine MACHINE = new Machine();
    private static final Machine TURBO = new Turbo();
    private static final Part PART = new Part();
    private static final Part SPARE = new Part();

    /** Whether the second object's class overrides the method, and calls {@code super}. */
    boolean hasSubclass() {
        return this == CLASS || this == ENUM || this == CONSTANT || this == USE;
    }

    Pair receivers() {
        return switch (this) {
            case CLASS -> new Pair(Machine.class, of(new Machine()), of(new Turbo()));
            case RECORD -> new Pair(Part.class, of(new Part()), of(new Part()));
            case ENUM ->
                new Pair(
                        Gear.class,
                        new Receiver(Gear.LOW, script -> Gear.LOW.run(Jit.stamped(script, ""))),
                        new Receiver(Gear.HIGH, script -> Gear.HIGH.run(Jit.stamped(script, ""))));
            case CONSTANT ->
                new Pair(
                        Machine.class,
                        new Receiver(MACHINE, script -> MACHINE.run(Jit.stamped(script, ""))),
                        new Receiver(TURBO, script -> TURBO.run(Jit.stamped(script, ""))));
            case CONSTANT_RECORD ->
                new Pair(
                        Part.class,
                        new Receiver(PART, script -> PART.run(Jit.stamped(script, ""))),
                        new Receiver(SPARE, script -> SPARE.run(Jit.stamped(script, ""))));
            case LIBRARY -> new Pair(ChainedTransformer.class, "transform", Object.class, ofLibrary(), ofLibrary());
            case JDK -> new Pair(MonthDay.class, "query", TemporalQuery.class, ofJdk(), ofJdk());
            case USE -> new Pair(Pump.class, "work", Script.class, of(new Pump()), of(new Booster()));
        };
    }

    static Receiver room() {
        Room room = new Room();
        return new Receiver(room, script -> room.run(Jit.stamped(script, "")));
    }

    private static Receiver of(Machine machine) {
        return new Receiver(machine, script -> machine.run(Jit.stamped(script, "")));
    }

    private static Receiver of(Part part) {
        return new Receiver(part, script -> part.run(Jit.stamped(script, "")));
    }

    private static Receiver of(Pump pump) {
        return new Receiver(pump, script -> Pump.run(pump, Jit.stamped(script, "")));
    }

    private static Receiver ofLibrary() {
        Transformer<Object, Object> body = script -> ((Script) script).body();
        Transformer<Object, Object> chain = ChainedTransformer.chainedTransformer(List.of(body));
        return new Receiver(chain, script -> chain.transform(Jit.stamped(script, "")));
    }

    private static Receiver ofJdk() {
        MonthDay day = MonthDay.of(2, 29);
        return new Receiver(day, script -> day.query(Jit.stamped(script, "")));
    }
}
