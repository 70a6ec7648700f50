package dev.hookweave.internal.request;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Loads, without initialising them, the classes that a callback's code names, if it may run inside a class loader that
 * cannot be asked for them there. A hooked loader would fire the hook again for ever. One that is not parallel capable
 * makes the JVM throw a {@link ClassCircularityError}, and repeat it at each later call.
 */
final class CallbackClasses {
    /** The search follows calls to the method that they name, nearest first, and stops after so many. */
    private static final int MOST_METHODS = 500;

    private static final ClassValue<Boolean> LOADED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> callback) {
            new CallbackClasses().loadFor(callback);
            return true;
        }
    };

    private record Body(Class<?> owner, MethodNode code) {}

    private final Map<Class<?>, List<MethodNode>> methods = new HashMap<>();
    private final Set<Body> seen = new HashSet<>();
    private final Deque<Body> queue = new ArrayDeque<>();

    private CallbackClasses() {}

    static void loadIfNeeded(Class<?> callback, MemberSet members) {
        ClassLoader loader = callback.getClassLoader();
        if (ClassLoader.class.isAssignableFrom(members.type)
                || (members.goesIntoJdk() && loader != null && !loader.isRegisteredAsParallelCapable())) {
            var unused = LOADED.get(callback);
        }
    }

    private void loadFor(Class<?> callback) {
        int lambda = callback.getName().indexOf("$$Lambda");
        Class<?> host =
                lambda < 0 ? callback : load(callback, callback.getName().substring(0, lambda));
        if (host == null) {
            return;
        }
        for (MethodNode method : methodsOf(host)) {
            if (lambda < 0) {
                queue.add(new Body(host, method));
            }
            // A lambda does not tell which of its host's it is, so all of its interface count.
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && lambda >= 0
                        && site.desc.endsWith(")" + callback.getInterfaces()[0].descriptorString())) {
                    visit(host, site);
                }
            }
        }
        for (int count = 0; count < MOST_METHODS && !queue.isEmpty(); count++) {
            Body body = queue.remove();
            body.code().instructions.forEach(instruction -> visit(body.owner(), instruction));
        }
    }

    private void visit(Class<?> from, AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            follow(load(from, call.owner), call.name + call.desc);
        } else if (instruction instanceof FieldInsnNode field) {
            follow(load(from, field.owner), "");
        } else if (instruction instanceof TypeInsnNode type) {
            load(from, type.desc);
        } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
            load(from, type.getInternalName());
        } else if (instruction instanceof InvokeDynamicInsnNode site) {
            for (String descriptor : List.of(site.desc, site.bsm.getDesc())) {
                for (Type parameter : Type.getArgumentTypes(descriptor)) {
                    load(from, parameter.getInternalName());
                }
                load(from, Type.getReturnType(descriptor).getInternalName());
            }
            load(from, site.bsm.getOwner());
            for (Object argument : site.bsmArgs) {
                if (argument instanceof Handle target) {
                    follow(load(from, target.getOwner()), target.getName() + target.getDesc());
                }
            }
        }
    }

    /** Queues the method of this name and descriptor, and the initialisers that using its class runs. */
    private void follow(@Nullable Class<?> type, String key) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (MethodNode method : methodsOf(owner)) {
                Body body = new Body(owner, method);
                if ((method.name.equals("<clinit>") || key.equals(method.name + method.desc)) && seen.add(body)) {
                    queue.add(body);
                }
            }
        }
    }

    private List<MethodNode> methodsOf(Class<?> type) {
        return methods.computeIfAbsent(type, CallbackClasses::read);
    }

    private static List<MethodNode> read(Class<?> type) {
        ClassNode node = new ClassNode();
        byte[] bytes = Weaving.get().outcome(type).isOrdinary() ? ClassFiles.resource(type) : null;
        try {
            if (bytes != null) {
                var unused = type.getDeclaredMethods(); // This links it, which loads what verifying it needs.
                new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
        } catch (LinkageError | RuntimeException theCallbackWillMeetItToo) {
            // The methods that have been read still count.
        }
        return node.methods;
    }

    private static @Nullable Class<?> load(Class<?> from, String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, from.getClassLoader());
        } catch (ClassNotFoundException | LinkageError absentOrPrimitive) {
            return null;
        }
    }
}
