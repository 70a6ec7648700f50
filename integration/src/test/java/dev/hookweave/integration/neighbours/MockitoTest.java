package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.mocks.Mocking;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource
record MockitoTest(MockitoTest.Attached attached) {
    enum Attached {
        BY_ITSELF,
        AS_FIRST_AGENT,
        AS_SECOND_AGENT,
        THROUGH_BYTE_BUDDY_AS_FIRST_AGENT
    }

    private static Run run;
    private static Map<String, String> facts;

    @BeforeParameterizedClassInvocation
    static void runBesideMockito(Attached attached) {
        Jvm jvm = Jvm.plain().libraries("mockito-core", "byte-buddy", "byte-buddy-agent", "objenesis");
        String mockito = "-javaagent:" + Jvm.library("mockito-core");
        Jvm both = switch (attached) {
            case BY_ITSELF -> jvm.agent("");
            case AS_FIRST_AGENT -> jvm.flags(mockito).agent("");
            case AS_SECOND_AGENT -> jvm.agent("").flags(mockito);
            case THROUGH_BYTE_BUDDY_AS_FIRST_AGENT ->
                jvm.flags("-javaagent:" + Jvm.library("byte-buddy-agent")).agent("");
        };
        run = both.run(Mocking.class);
        facts = run.facts();
    }

    @Test
    void hooksSurviveMockitoRewritingAndRestoringTheClass() {
        assertThat(facts)
                .containsEntry("before mocking", "[real, class] 11")
                .containsEntry("after mocking", "[real, class] 12")
                .containsEntry("after clearing", "[real, class, interface] 13")
                .containsEntry("after closing", "[real, interface] 14");
    }

    @Test
    void aStubAnswersBeforeAnyHook() {
        assertThat(facts).containsEntry("stub", "[] 99").containsEntry("static mock", "[] J");
    }

    @Test
    void aRealMethodFiresOnceOnAMock() {
        assertThat(facts).containsEntry("real method of a mock", "[class] 0");
    }

    @Test
    void aSpyFiresClassHooksOnceAndTakesNoneFromItsOriginal() {
        assertThat(facts).containsEntry("spy", "[class] 13");
    }

    @Test
    void aSpyRecordsOnlyTheProgramsOwnCalls() {
        assertThat(facts).containsEntry("spy saw", "[] [add, rate]");
    }

    @Test
    void aSpyTakesHooksOfItsOwnAndKeepsItsStubs() {
        assertThat(facts)
                .containsEntry("hooked spy", "[class, spy] 213")
                .containsEntry("original of a hooked spy", "[real, class] 12");
    }

    @Test
    void aCallThatProceedsIsRecordedOnceAndMeetsNoStubAgain() {
        assertThat(facts)
                .containsEntry("proceeding spy", "[class] 15 [add[1], rate[]]")
                .containsEntry("proceeding static mock", "[static] kWh! [unit[]]");
    }

    @Test
    void aCallIsRecordedOnceThoughItsAroundWasHotBeforeMockitoStarted() {
        assertThat(facts).containsEntry("spy of a hot class", "[] 8 [charge[4]]");
    }

    @Test
    void hooksFireAgainWhenAScopedMockCloses() {
        assertThat(facts)
                .containsEntry("after the static mock", "[static] kWh")
                .containsEntry("construction mock", "[] 0 of 1")
                .containsEntry("after the construction mock", "[new] 1");
    }

    @Test
    void anInterfaceHookFiresOnImplementationsButNotOnMocks() {
        assertThat(facts).containsEntry("implementation", "[interface] 1").containsEntry("interface mock", "[] 7");
    }

    @Test
    void aClassThatLoadsWhileMockitoTransformsAnotherGetsItsHooks() {
        assertThat(facts).containsEntry("loaded by Mockito", "[standing] 5");
    }

    @Test
    void aMockOfAnInterfaceTakesHooksOfItsOwn() {
        assertThat(facts).containsEntry("hook on an interface mock", "[mock] 7");
    }

    @Test
    void injectMocksFillsOnlyTheProgramsFieldsAndLeavesHooksAlone() {
        assertThat(facts).containsEntry("injected", "[] 7").containsEntry("injected and hooked", "[bill] 7");
    }

    @Test
    void theAgentPrintsNothing() {
        assertThat(run.err()).doesNotContain("[hookweave]");
    }
}
