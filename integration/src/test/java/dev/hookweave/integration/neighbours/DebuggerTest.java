package dev.hookweave.integration.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Location;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.request.EventRequestManager;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import dev.hookweave.integration.neighbours.debugged.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerTest {
    private static final int RETURN_LINE = 9;
    private static final List<String> STOPS = new ArrayList<>();

    @TempDir
    static Path directory;

    private static Map<String, String> facts;

    @BeforeAll
    static void debugASession() throws Exception {
        Run run = new Editing().debug(Jvm.plain().classPath(compile(1)).agent(""), Session.class);
        assertThat(run.err()).isEmpty();
        facts = run.facts();
    }

    @Test
    void anIdleMethodTakesANewBody() {
        assertThat(facts).containsEntry("idle", "[] v1 idle!").containsEntry("idle, swapped", "[] v2 a!");
    }

    @Test
    void aStandingHookProceedsToTheNewBody() {
        assertThat(facts)
                .containsEntry("hooked", "[object] v2 b!")
                .containsEntry("hooked, swapped", "[object] v3 c!")
                .containsEntry("other, swapped", "[] v3 d!");
    }

    @Test
    void aHotHookedMethodTakesANewBody() {
        assertThat(facts).containsEntry("hot, swapped", "[object] v4 e!");
    }

    @Test
    void hooksComeAndGoOnASwappedClass() {
        assertThat(facts).containsEntry("new hook", "[class] v4 f!").containsEntry("closed", "[] v4 g!");
    }

    @Test
    void aLineBreakpointStopsOnceACallAndShowsLocalsIdleOrHooked() {
        assertThat(STOPS).containsExactly("\"v1 idle\"", "\"v2 a\"", "\"v2 b\"");
    }

    private static Path compile(int edition) throws IOException {
        Path classes = Files.createDirectory(directory.resolve("v" + edition));
        String text = Files.readString(Programs.source("debugged/Greeter.java"));
        Path source = Files.writeString(classes.resolve("Greeter.java"), text.replace("EDITION", "v" + edition));
        Programs.javac("-g", "-d", classes, source);
        return classes;
    }

    /** Swaps in the next edition at each pause, and has a line breakpoint in the first two. */
    private static final class Editing extends Debugger {
        private int edition = 1;

        @Override
        void loaded(ReferenceType type) throws Exception {
            if (type.name().equals(Session.class.getName())) {
                breakAt(type.methodsByName("pause").get(0).allLineLocations());
            } else if (type.name().equals("debugged.Greeter")) {
                breakAt(type.locationsOfLine(RETURN_LINE));
            }
        }

        @Override
        void stopped(BreakpointEvent stop) throws Exception {
            if (!stop.location().declaringType().name().equals(Session.class.getName())) {
                StackFrame frame = stop.thread().frame(0);
                STOPS.add(
                        frame.getValue(frame.visibleVariableByName("greeting")).toString());
                return;
            }
            ReferenceType greeter =
                    stop.virtualMachine().classesByName("debugged.Greeter").get(0);
            byte[] next = Files.readAllBytes(compile(++edition).resolve("debugged/Greeter.class"));
            stop.virtualMachine().redefineClasses(Map.of(greeter, next));
            if (edition == 2) {
                breakAt(greeter.locationsOfLine(RETURN_LINE));
            }
        }

        private static void breakAt(List<Location> locations) {
            for (Location location : locations) {
                EventRequestManager requests = location.virtualMachine().eventRequestManager();
                requests.createBreakpointRequest(location).enable();
            }
        }
    }
}
