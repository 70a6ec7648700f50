package contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import fixtures.Shape;
import fixtures.Square;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SealTest extends Scenario {
    private final Square square = new Square();
    private final Selection<Square> area = Hooks.on(square).method("area");
    private final Selection<Square> everyArea = Hooks.onAll(Square.class).method("area");
    private final HookGroup billing = new HookGroup("billing");

    @Test
    void aSealRefusesANewAroundReplaceOrDisableNamingWhoSealed() {
        billing.onAll(Square.class).method("area").seal();
        List<ThrowingCallable> changes = List.of(
                () -> everyArea.around(Invocation::proceed),
                () -> everyArea.replace(call -> 0),
                () -> everyArea.disable("no"),
                () -> everyArea.disable(IllegalStateException::new),
                () -> everyArea.disableWhile(self -> true, IllegalStateException::new),
                () -> Hooks.of(Square::area).replace(self -> 0));

        assertThat(changes).allSatisfy(change -> assertRefusal(change).contains("area", "seal", "billing"));
        assertThat(square.area()).isEqualTo(4);
    }

    @Test
    void aSealWithoutAGroupNamesItsFileAndLine() {
        String place = linesBelow(1);
        area.seal();

        assertRefusal(() -> area.replace(call -> 0)).contains(place);
    }

    @Test
    void aClassSealCoversEveryInstanceAndSubtype() throws Exception {
        Hooks.onAll(Shape.class).method("area").seal();
        Shape later = new LateLoader().create("Tile");

        assertRefusal(() -> area.replace(call -> 0)).contains("seal");
        assertRefusal(() -> Hooks.on(later).method("area").replace(call -> 0)).contains("seal");
        assertRefusal(() -> Hooks.onAll(later.getClass()).method("area").disable("no"))
                .contains("seal");
    }

    @Test
    void aSealRefusesAWiderHookThatWouldReachTheSealedMethod() {
        everyArea.seal();

        assertRefusal(() -> Hooks.onAll(Shape.class).method("area").replace(call -> 0))
                .contains("seal");
        assertRefusal(() -> Hooks.on(square).allMethods().disable("no")).contains("seal");
        assertRefusal(() -> Hooks.matching("execution(* fixtures.Square.*(..))").around(call -> 0))
                .contains("seal");
        assertThat(square.describe()).isEqualTo("area 4");
    }

    @Test
    void aSealByPointcutCoversWhatItMatches() {
        Hooks.matching("execution(* fixtures.Square.area())").seal();

        assertRefusal(() -> area.replace(call -> 0)).contains("seal");
    }

    @Test
    void aPointcutDoesNotGetPastASealInASubtypeThatIsLoadedLater() throws Exception {
        Hooks.onAll(Shape.class).method("area").seal();

        try (Output output = new Output()) {
            Throwable refusal = catchThrowable(() ->
                    Hooks.matching("execution(* fixtures.late.Hexa*.area())").replace(call -> 0));

            assertThat(new LateLoader().create("Hexagon").area()).isEqualTo(6);
            assertThat(refusal + " " + output.warnings()).contains("seal");
        }
    }

    @Test
    void aClassWideReplacementDoesNotGetPastAnObjectsSeal() {
        area.seal();

        assertRefusal(() -> everyArea.replace(call -> 0)).contains("seal");
    }

    @Test
    void aSealLeavesOtherObjectsAndMethodsOpen() {
        Square other = new Square();
        area.seal();

        Hooks.on(other).method("area").replace(call -> 0);
        Hooks.on(square).method("describe").replace(call -> "open");

        assertThat(other.area()).isZero();
        assertThat(square.describe()).isEqualTo("open");
    }

    @Test
    void aSealOnOneSubclassLeavesItsSiblingOpen() {
        class Sealed extends Square {}
        class Sibling extends Square {}
        Hooks.onAll(Sealed.class).method("area").seal();

        Hooks.onAll(Sibling.class).method("area").replace(call -> 0);

        assertThat(new Sibling().area()).isZero();
    }

    @Test
    void observersAreStillAllowedUnderASeal() {
        everyArea.seal();

        area.before(note("before"));
        area.after(note("after"));
        area.result(log::add);
        area.error(log::add);
        square.area();

        assertThat(log).containsExactly("before", "after", 4);
    }

    @Test
    void aReplacementMadeBeforeTheSealStaysAndCanBeClosed() {
        Hook earlier = everyArea.replace(call -> 9);
        everyArea.seal();
        assertThat(square.area()).isEqualTo(9);

        earlier.close();

        assertThat(square.area()).isEqualTo(4);
    }

    @Test
    void closingTheSealOpensTheMethodAgain() {
        everyArea.seal().close();

        area.replace(call -> 9);

        assertThat(square.area()).isEqualTo(9);
    }
}
