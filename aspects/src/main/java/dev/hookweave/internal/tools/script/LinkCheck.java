package dev.hookweave.internal.tools.script;

import dev.hookweave.internal.platform.JdkNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Makes sure, before a script runs, that it is clear which of the program's classes it means. */
public final class LinkCheck {
    private LinkCheck() {}

    /**
     * Every loader is asked, as one that has not needed its class yet would get the unpatched one later.
     *
     * @param subject what the refusal calls the script
     * @param remedy a format for the class's name, which the list of loaders follows
     */
    public static void requireOneClassForEachName(
            Map<String, byte[]> script, ProgramClasses program, String subject, String remedy) throws ScriptException {
        for (String name : namesIn(script)) {
            Map<Class<?>, ProgramLoader> found = new LinkedHashMap<>();
            for (ProgramLoader loader : program.loaders) {
                try {
                    Class<?> type = loader.load(name);
                    if (type != null) {
                        List<ProgramLoader> definer = program.standingFor(type.getClassLoader());
                        found.putIfAbsent(type, definer.isEmpty() ? loader : definer.get(0));
                    }
                } catch (LinkageError | RuntimeException unusable) {
                    // That copy cannot run either.
                }
            }
            if (found.size() > 1) {
                throw new ScriptException(subject + " names " + name + ", and " + found.size()
                        + " class loaders each have a class of that name. " + remedy.formatted(name)
                        + ProgramClasses.list(new ArrayList<>(found.values())));
            }
        }
    }

    /** For one chosen loader. The compiler has seen the files of the others too. */
    public static void requireEveryName(Map<String, byte[]> script, ProgramClasses program) throws ScriptException {
        for (String name : namesIn(script)) {
            if (program.loaders.get(0).load(name) == null) {
                throw new ScriptException("The file names " + name + ", which is out of sight of "
                        + program.loaders.get(0) + ". Choose another --loader.");
            }
        }
    }

    /** The program's classes that the script names. */
    private static Set<String> namesIn(Map<String, byte[]> script) {
        Set<String> names = new TreeSet<>();
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String internalName) {
                String name = internalName.replace('/', '.');
                if (!JdkNames.isJdk(internalName) && !name.startsWith(ProgramClasses.HOOKWEAVE)) {
                    names.add(name);
                }
                return internalName;
            }
        };
        for (byte[] bytes : script.values()) {
            new ClassReader(bytes).accept(new ClassRemapper(new ClassNode(), collector), 0);
        }
        names.removeAll(script.keySet());
        return names;
    }
}
