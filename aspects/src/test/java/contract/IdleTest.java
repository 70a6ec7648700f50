package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import fixtures.Tracer;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A woven class without hooks looks as it does without the agent. */
class IdleTest extends Scenario {
    private static final String WOVEN = "fixtures.Tracer";
    private static final String PLAIN = "fixtures.excluded.Tracer";

    /** The frames that a tracer adds to this thread's stack, as "method:line". */
    private static List<String> frames(Supplier<Throwable> tracer) {
        return Arrays.stream(tracer.get().getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(IdleTest.class.getName()))
                .map(frame -> frame.getMethodName() + ":" + frame.getLineNumber())
                .toList();
    }

    private static List<String> visibleMembers(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> !(member.isSynthetic() && Modifier.isPrivate(member.getModifiers())))
                .map(member -> member.toString().replace(PLAIN, WOVEN))
                .sorted()
                .toList();
    }

    private final List<String> plainFrames = frames(new fixtures.excluded.Tracer());
    private final Tracer woven = new Tracer();

    @Test
    void anIdleStackTraceHasTheSameFramesAndLineNumbersAsWithoutTheAgent() {
        assertThat(Hooks.explain(woven.getClass())).doesNotContain("not woven");
        assertThat(frames(woven)).hasSize(5).isEqualTo(plainFrames);
    }

    @Test
    void theStackTraceIsIdleAgainAfterTheLastHookIsRemoved() throws Exception {
        try (Hook hook = Hooks.onAll(Tracer.class).allMethods().around(Invocation::proceed)) {
            assertThat(frames(woven)).hasSizeGreaterThan(plainFrames.size());
        }

        // A method is disarmed a moment after its last hook goes; the class's time limit ends a wait in vain.
        while (frames(woven).size() > plainFrames.size()) {
            Thread.sleep(50);
        }

        assertThat(frames(woven)).isEqualTo(plainFrames);
    }

    @Test
    void aHookedStackTraceKeepsTheLineThatThrew() {
        String line = plainFrames.get(0).substring(plainFrames.get(0).indexOf(':'));
        Tracer hooked = new Tracer();
        Hooks.on(hooked).allMethods().around(Invocation::proceed);

        assertThat(frames(hooked).get(0)).endsWith(line);
    }

    @Test
    void everyMemberThatWeavingAddsIsPrivateAndSynthetic() {
        assertThat(visibleMembers(Tracer.class)).isEqualTo(visibleMembers(fixtures.excluded.Tracer.class));
        assertThat(Tracer.class.getInterfaces()).containsExactly(Supplier.class);
    }

    @Test
    void serializersAndReflectiveToolsSeeNoAddedField() {
        Key key = new Key();
        Hooks.on(key).method("id").before(note("hooked"));

        assertThat(Key.class.getDeclaredFields()).extracting(Field::getName).containsExactly("id");
        assertThat(key).usingRecursiveComparison().isEqualTo(new Key());
    }

    static class Key {
        int id;

        int id() {
            return id;
        }
    }
}
