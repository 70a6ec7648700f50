package dev.hookweave.integration.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectsStayThemselvesTest {
    private static final String READ_BACK = "[7, [Line[item=tea, count=2]], {door=blue}, 1234, OPEN, false, 1]";
    private static final String PACKAGE = Order.class.getPackageName();

    enum Weaving {
        IDLE("", "idle"),
        HOOKED("fields=" + PACKAGE + ",inherited=" + PACKAGE, "hooked"),
        HOOKED_BESIDE_WOVEN_TOOLS(
                "inherited=" + PACKAGE + ",include=com.google.gson:org.apache.commons.lang3", "hooked");

        final String options;
        final String hooks;

        Weaving(String options, String hooks) {
            this.options = options;
            this.hooks = hooks;
        }
    }

    private static final Map<Weaving, Map<String, String>> WOVEN = new HashMap<>();
    private static Map<String, String> plain;

    @BeforeAll
    static void portray() {
        plain = portraits(Jvm.plain(), "idle");
        for (Weaving weaving : Weaving.values()) {
            WOVEN.put(weaving, portraits(Jvm.plain().agent(weaving.options), weaving.hooks, plain.get("stream")));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWovenJvmReadsWhatAPlainOneWrote(Weaving weaving) {
        assertThat(WOVEN.get(weaving)).containsEntry("read", READ_BACK);
    }

    @ParameterizedTest
    @EnumSource
    void aPlainJvmReadsWhatAWovenOneWrote(Weaving weaving) {
        assertThat(portraits(Jvm.plain(), "idle", WOVEN.get(weaving).get("stream")))
                .containsEntry("read", READ_BACK);
    }

    @ParameterizedTest
    @EnumSource
    void theSerializedBytesAreTheSame(Weaving weaving) {
        assertSameAsPlain(weaving, "stream");
    }

    @ParameterizedTest
    @EnumSource
    void gsonWritesAndReadsTheSame(Weaving weaving) {
        assertSameAsPlain(weaving, "gson", "gsonRead", "gsonWithTransients");
    }

    @ParameterizedTest
    @EnumSource
    void jacksonWritesAndReadsTheSame(Weaving weaving) {
        assertSameAsPlain(weaving, "jackson", "jacksonRead", "jacksonWithPrivates");
    }

    @ParameterizedTest
    @EnumSource
    void reflectiveBuildersAndBeanIntrospectionSeeTheSame(Weaving weaving) {
        assertSameAsPlain(
                weaving, "reflectionEquals", "reflectionHashCode", "reflectionCompare", "reflectionToString", "beans");
    }

    @ParameterizedTest
    @EnumSource
    void aCloneHasTheSameState(Weaving weaving) {
        assertSameAsPlain(weaving, "clone");
    }

    @ParameterizedTest
    @EnumSource(names = "IDLE", mode = EnumSource.Mode.EXCLUDE)
    void theOriginalKeepsItsHooksAndNoCopyHasThem(Weaving weaving) {
        assertThat(WOVEN.get(weaving)).containsEntry("firedByOriginal", "1").containsEntry("firedByCopies", "0");
    }

    private static void assertSameAsPlain(Weaving weaving, String... names) {
        for (String name : names) {
            assertThat(WOVEN.get(weaving).get(name)).as(name).isNotEmpty().isEqualTo(plain.get(name));
        }
    }

    private static Map<String, String> portraits(Jvm jvm, String... args) {
        return jvm.libraries("gson", "jackson-databind", "jackson-core", "jackson-annotations", "commons-lang3")
                .run(Portraits.class, args)
                .facts();
    }
}
