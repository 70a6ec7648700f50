package dev.hookweave.integration.neighbours;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Runs a program under the JDK's debugger interface, which is what IDEs use. */
abstract class Debugger {
    /** Called for each of the program's classes, before its code runs. */
    abstract void loaded(ReferenceType type) throws Exception;

    abstract void stopped(BreakpointEvent stop) throws Exception;

    final Run debug(Jvm jvm, Class<?> main) throws Exception {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.transport().name().equals("dt_socket"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("port").setValue("0");
        arguments.get("timeout").setValue("300000");
        String address = connector.startListening(arguments);
        try {
            String port = address.substring(address.lastIndexOf(':') + 1);
            Jvm debuggee = jvm.flags("-agentlib:jdwp=transport=dt_socket,suspend=y,address=127.0.0.1:" + port);
            CompletableFuture<Run> run = CompletableFuture.supplyAsync(() -> debuggee.run(main));
            follow(connector.accept(arguments));
            return run.join();
        } finally {
            connector.stopListening(arguments);
        }
    }

    private void follow(VirtualMachine vm) throws Exception {
        ClassPrepareRequest loading = vm.eventRequestManager().createClassPrepareRequest();
        loading.addClassExclusionFilter("java.*");
        loading.addClassExclusionFilter("dev.hookweave.internal.*");
        loading.addClassExclusionFilter("org.aspectj.*");
        loading.enable();
        while (true) {
            EventSet events = vm.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof VMDisconnectEvent) {
                    return;
                }
                handle(event);
            }
            events.resume();
        }
    }

    private void handle(Event event) throws Exception {
        try {
            if (event instanceof ClassPrepareEvent prepared) {
                loaded(prepared.referenceType());
            } else if (event instanceof BreakpointEvent stop) {
                stopped(stop);
            }
        } catch (Exception | Error failure) {
            event.virtualMachine().exit(1);
            throw failure;
        }
    }
}
