package dev.hookweave.internal.tools.attach;

import com.sun.tools.attach.AgentInitializationException;
import com.sun.tools.attach.AgentLoadException;
import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.nio.file.Path;

/** Loads the jar into another JVM through the JDK's attach API, and says in one line why if it cannot. */
public final class AgentLoader {
    private static final int OLDEST_JAVA = 17;

    private AgentLoader() {}

    /** The other half of {@link SelfAttach}: the arguments are a process id, and the jar to load there. */
    public static void main(String[] args) {
        try {
            load(Long.parseLong(args[0]), Path.of(args[1]), "");
        } catch (AttachException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }

    /** Returns once the agent's entry point has. The process must be known to be a JVM. */
    public static void load(long pid, Path jar, String options) throws AttachException {
        if (jar.toString().contains("=")) {
            throw new AttachException("A JVM cannot load an agent from " + jar + ", because the path holds an \"=\"."
                    + " Move the jar elsewhere.");
        }
        if (new TargetOptions(pid).disableAttaching()) {
            throw disabled(pid);
        }
        try {
            VirtualMachine jvm = VirtualMachine.attach(Long.toString(pid));
            try {
                requireRecentJava(pid, jvm.getSystemProperties().getProperty("java.specification.version", "0"));
                jvm.loadAgent(jar.toString(), options);
            } finally {
                jvm.detach();
            }
        } catch (AttachNotSupportedException | AgentLoadException | IOException e) {
            throw explain(pid, String.valueOf(e.getMessage()).strip().replace('\n', ' '));
        } catch (AgentInitializationException e) {
            throw new AttachException("The agent did not start in process " + pid + ". Its standard error says why.");
        }
    }

    private static void requireRecentJava(long pid, String version) throws AttachException {
        if (Double.parseDouble(version) < OLDEST_JAVA) {
            throw new AttachException("Process " + pid + " runs Java " + version + ", and Hookweave needs Java "
                    + OLDEST_JAVA + " or later.");
        }
    }

    private static AttachException explain(long pid, String cause) {
        if (cause.contains("EnableDynamicAgentLoading")) {
            return new AttachException("Process " + pid + " forbids loading an agent while it runs. Start it with"
                    + " -XX:+EnableDynamicAgentLoading.");
        }
        if (cause.contains("does not support the attach mechanism")) {
            return disabled(pid);
        }
        return new AttachException("The agent could not be loaded into process " + pid + ": " + cause);
    }

    private static AttachException disabled(long pid) {
        return new AttachException("Process " + pid + " forbids attaching. Start it with -XX:-DisableAttachMechanism"
                + " in place of -XX:+DisableAttachMechanism.");
    }
}
