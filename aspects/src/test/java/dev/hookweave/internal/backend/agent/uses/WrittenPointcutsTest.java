package dev.hookweave.internal.backend.agent.uses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.UseOutline;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.select.LoadedOutline;
import dev.hookweave.internal.spi.Use;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenPointcutsTest {
    private static final Map<Use.Kind, JoinPointKind> KINDS = Map.of(
            Use.Kind.CALL, JoinPointKind.METHOD_CALL,
            Use.Kind.CREATION, JoinPointKind.CONSTRUCTOR_CALL,
            Use.Kind.READ, JoinPointKind.FIELD_GET,
            Use.Kind.WRITE, JoinPointKind.FIELD_SET);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "call(* add(..))",
                "call (* add (..))",
                "call(public !static * java.util.List+.a*(int, *) throws (Exception+))",
                "call(@(Deprecated || Override) (int || long) (String || Number+).size())",
                "call(@Deprecated(since=\"9\") * *.add(..))",
                "call(java.util.List<String> java..*(..))",
                "call(java.util.ArrayList.new(..))",
                "get(int size) || set(* java..*.t*l)",
                "set(@(java..*) (!int) total )",
                "call(* get(..)) && !target(String)",
                "execution(* get(..)) || execution(* java..*.set(int))"
            })
    void theTextNamesTheMembersThatAspectjsParserFinds(String text) {
        WrittenPointcuts written = new WrittenPointcuts();
        written.addAll(List.of(text));
        Pointcut parsed = Pointcut.parse(text, LoadedOutline.JVM);

        KINDS.forEach((kind, point) -> {
            for (String name : kind == Use.Kind.CREATION ? List.of("<init>") : List.of("add", "size", "total", "get")) {
                assertThat(written.mayName(kind, name))
                        .as("%s of %s", kind, name)
                        .isEqualTo(parsed.candidates(new UseOutline(point, null, null, name)) != null);
            }
        });
    }
}
