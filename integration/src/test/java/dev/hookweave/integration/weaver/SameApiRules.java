package dev.hookweave.integration.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What {@link Day} prints, whichever weaver runs its hooks. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SameApiRules {
    Run run;

    String fact(String name) {
        return run.facts().get(name);
    }

    @Test
    void aHookCanBeRegisteredBeforeAnyWovenClassHasRun() {
        assertThat(fact("initialised by hooking")).isEqualTo("false");
        assertThat(fact("static")).isEqualTo("50 [50]");
    }

    @Test
    void aStandingHookReachesClassesThatRunLater() {
        assertThat(fact("later class")).isEqualTo("costs 30 [tag]");
        assertThat(fact("inherited")).isEqualTo("70 7 7");
    }

    @Test
    void aHookFiresInAMethodThatRunsBeforeItsClassIsInitialised() {
        assertThat(fact("during initialisation")).isEqualTo("50 50");
    }

    @Test
    void eachStepFiresOnceInOrderForTheHookedObjectAlone() {
        assertThat(fact("returns")).isEqualTo("110 220 [before, around, after, 110, always]");
        assertThat(fact("throws")).isEqualTo("IOException no paper [before, around, no paper, always]");
    }

    @Test
    void aConstructorThatSetsFinalFieldsCanBeObserved() {
        assertThat(fact("constructed")).isEqualTo("1 [[Cy], 11]");
        assertThat(fact("not constructed")).isEqualTo("IllegalArgumentException nobody [[], nobody]");
    }

    @Test
    void eachProceedHasArgumentsOfItsOwn() {
        assertThat(fact("arguments")).isEqualTo("Ada 9 8 7.5 y false copy / Ada 1 2 3.5 x true thanks");
    }

    @Test
    void anObjectTakesOnBehaviors() {
        assertThat(fact("closed")).isEqualTo("true");
        assertThat(fact("free")).isEqualTo("0");
    }

    @Test
    void anAspectAdvisesAPrivateSelfCallOfOneObject() {
        assertThat(fact("aspect")).isEqualTo("220 110 [taxed 100]");
    }

    @Test
    void aMethodReferenceSelectsAWovenMethod() {
        assertThat(fact("reference")).isEqualTo("11 [10]");
    }

    @Test
    void anotherAspectOnTheSameMethodStillRunsOnce() {
        assertThat(fact("beside another aspect")).isEqualTo("499");
    }

    @Test
    void closingLeavesTheOriginal() {
        assertThat(fact("removed")).isEqualTo("110 []");
    }
}
