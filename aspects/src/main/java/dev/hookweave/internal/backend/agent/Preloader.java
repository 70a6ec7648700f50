package dev.hookweave.internal.backend.agent;

import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.platform.AgentJar;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.objectweb.asm.ClassReader;

/**
 * Loads, before the first class of the JDK is woven, all that the call path and the transformer name. A class loader
 * runs code of the JDK, so a hooked method that had to load one of them could be called again in the middle of it.
 */
final class Preloader {
    private static final String OWN = "dev/hookweave/internal/";
    private static final int CLASS_TAG = 7;

    private final Set<String> seen = new HashSet<>();

    private Preloader() {}

    static void run(Class<?> linker) {
        Preloader preloader = new Preloader();
        preloader.load(linker.getName().replace('.', '/'));
        preloader.load(Transformer.class.getName().replace('.', '/'));
        // The transformer runs for the JDK's classes from now on, so it must not be the first to need an iterator.
        for (Class<?> collection : List.of(
                AbstractList.class,
                List.of().getClass().getNestHost(),
                ArrayList.class,
                HashMap.class,
                LinkedHashMap.class,
                WeakHashMap.class,
                ConcurrentHashMap.class)) {
            var unused = collection.getDeclaredClasses();
        }
        loadScheduling();
        byte[] sample = Objects.requireNonNull(ClassFiles.resource(ArrayList.class));
        new Hierarchy(null, sample).scanOf("java/util/Objects");
        ClassWeaver.inspect(sample, new WovenClass(null, "java/util/ArrayList"));
    }

    /**
     * On JDK 21 to 23 a virtual thread takes its carrier's identity to set a timer or to wake another, and the JVM shows
     * no agent a class that loads meanwhile.
     */
    private static void loadScheduling() {
        int jdk = Runtime.version().feature();
        if (jdk >= 21 && jdk <= 23) {
            for (Class<?> host : List.of(
                    ScheduledThreadPoolExecutor.class, Executors.class, ForkJoinPool.class, ForkJoinTask.class)) {
                Class<?>[] unused = host.getNestMembers();
            }
        }
    }

    private void load(String name) {
        boolean own = name.startsWith(OWN) && !name.startsWith(OWN + "shaded/") && !name.startsWith(OWN + "pointcut/");
        if (name.startsWith("[") || name.endsWith("/Relay") || name.endsWith("/UnsafeInternals") || !seen.add(name)) {
            return;
        }
        try {
            Class.forName(name.replace('/', '.'), true, Preloader.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError notInThisJvm) {
            return;
        }
        if (own) {
            ClassReader reader = new ClassReader(AgentJar.read(name));
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int index = 1; index < reader.getItemCount(); index++) {
                int at = reader.getItem(index);
                if (at > 0 && reader.readByte(at - 1) == CLASS_TAG) {
                    load(reader.readUTF8(at, buffer));
                }
            }
        }
    }
}
