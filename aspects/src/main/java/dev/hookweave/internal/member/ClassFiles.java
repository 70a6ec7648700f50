package dev.hookweave.internal.member;

import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Weaving;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads from a class file what reflection cannot tell. */
public final class ClassFiles {
    private ClassFiles() {}

    /**
     * Whether asking the loader could deadlock. A loader takes its own lock and then its parent's, so a thread that holds
     * only the parent's must not wait for it.
     */
    public static boolean isUnsafeToAsk(@Nullable ClassLoader loader) {
        for (ClassLoader above = loader; above != null; above = above.getParent()) {
            if (Thread.holdsLock(above)) {
                return !Thread.holdsLock(loader);
            }
        }
        return false;
    }

    /** The bytes that the class's loader has for it, or null if it has none or cannot be asked now. */
    public static byte @Nullable [] resource(Class<?> type) {
        if (isUnsafeToAsk(type.getClassLoader())) {
            return null;
        }
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (Throwable fromTheUsersLoader) {
            return null;
        }
    }

    /** The methods of a class on which reflection fails, because it names a class that is absent. */
    static List<MemberInfo> members(Class<?> type) {
        List<MemberInfo> members = new ArrayList<>();
        ClassNode node = read(type, ClassReader.SKIP_CODE);
        for (MethodNode method : node.methods) {
            members.add(MemberInfo.ofMethod(method.access, method.name, method.desc));
        }
        return members;
    }

    /** The same for its fields. */
    static List<MemberInfo> fields(Class<?> type, MemberInfo.Kind kind) {
        List<MemberInfo> fields = new ArrayList<>();
        for (FieldNode field : read(type, ClassReader.SKIP_CODE).fields) {
            fields.add(MemberInfo.ofField(kind, field.access, field.name, field.desc));
        }
        return fields;
    }

    /** What the class declares. Reflection loads the types of all parameters, so it is asked only if there is no file. */
    public static List<MemberInfo> methods(Class<?> type) {
        List<MemberInfo> methods = new ArrayList<>();
        for (MethodNode method : parse(resource(type), ClassReader.SKIP_CODE).methods) {
            methods.add(MemberInfo.ofMethod(method.access, method.name, method.desc));
        }
        try {
            if (methods.isEmpty()) {
                for (Method method : type.getDeclaredMethods()) {
                    methods.add(MemberInfo.ofMethod(method.getModifiers(), method.getName(), Descriptors.of(method)));
                }
            }
        } catch (LinkageError namesAnAbsentType) {
            return members(type);
        }
        return methods;
    }

    /** Whether a final field has a value that the compiler copies into the code that reads it (JLS 13.1). */
    static boolean isConstant(Declared field) {
        for (FieldNode declared : read(field.owner, ClassReader.SKIP_CODE).fields) {
            if (declared.name.equals(field.name)) {
                return declared.value != null;
            }
        }
        return false;
    }

    /** It asks the JVM if the loader's file has none, as the class may have been defined from other bytes. */
    static boolean hasInitializer(Class<?> type) {
        return hasInitializer(resource(type)) || hasInitializer(Weaving.get().classFile(type));
    }

    private static boolean hasInitializer(byte @Nullable [] bytes) {
        for (MethodNode method : parse(bytes, ClassReader.SKIP_CODE).methods) {
            if (method.name.equals("<clinit>")) {
                return true;
            }
        }
        return false;
    }

    /** The key of the method that each bridge calls, by the bridge's key. */
    static Map<String, String> bridgeTargets(Class<?> type) {
        Map<String, String> targets = new HashMap<>();
        for (MethodNode method : read(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES).methods) {
            if ((method.access & Opcodes.ACC_BRIDGE) != 0) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction instanceof MethodInsnNode call
                            && call.getOpcode() != Opcodes.INVOKESTATIC
                            && Declared.mayBridge(method.name, call.name)) {
                        targets.put(method.name + method.desc, call.name + call.desc);
                    }
                }
            }
        }
        return targets;
    }

    /** A method's instructions, or none if its class file cannot be read. */
    public static InsnList code(Declared member) {
        for (MethodNode method : read(member.owner, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES).methods) {
            if (member.key.equals(method.name + method.desc)) {
                return method.instructions;
            }
        }
        return new InsnList();
    }

    private static ClassNode read(Class<?> type, int flags) {
        byte[] bytes = resource(type);
        return parse(bytes != null ? bytes : Weaving.get().classFile(type), flags);
    }

    /** Empty if there are no bytes, or they cannot be understood. The flags are those of {@link ClassReader}. */
    public static ClassNode parse(byte @Nullable [] bytes, int flags) {
        ClassNode node = new ClassNode();
        try {
            if (bytes != null) {
                new ClassReader(bytes).accept(node, flags);
            }
            return node;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknownFormat) {
            return new ClassNode();
        }
    }
}
