package dev.hookweave.internal.backend.agent.uses;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import dev.hookweave.internal.backend.agent.bytecode.AddedMembers;
import dev.hookweave.internal.backend.agent.bytecode.Code;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives the methods that a class inherits from the JDK a body that can be woven, for {@code inherited=}.
 *
 * <pre>
 * public Object get(Object key) { return super.get(key); }
 * </pre>
 */
public final class Forwarders implements AddedMembers {
    private record Forwarder(int access, String name, String descriptor, List<String> exceptions) {}

    private final List<Forwarder> forwarders;

    public Forwarders(Scope scope, Hierarchy hierarchy) {
        this.forwarders = find(scope, hierarchy);
    }

    public Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Forwarder forwarder : forwarders) {
            keys.add(forwarder.name() + forwarder.descriptor());
        }
        return keys;
    }

    @Override
    public byte[] apply(byte[] bytes) {
        if (forwarders.isEmpty()) {
            return bytes;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.EXPAND_FRAMES);
        Set<String> present = new HashSet<>();
        for (MethodNode method : type.methods) {
            present.add(method.name + method.desc);
        }
        List<Forwarder> missing = new ArrayList<>();
        for (Forwarder forwarder : forwarders) {
            if (!present.contains(forwarder.name() + forwarder.descriptor())) {
                missing.add(forwarder);
            }
        }
        add(type, missing);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static List<Forwarder> find(Scope scope, Hierarchy hierarchy) {
        if (Code.isInterface(hierarchy.subject()) || hasUidThatCannotBePinned(hierarchy)) {
            return List.of();
        }
        // The JVM and the JDK treat a class differently for merely declaring one of these two.
        Set<String> taken = new HashSet<>(Set.of("finalize()V", "clone()Ljava/lang/Object;"));
        boolean belowAnotherPackage = false;
        for (ClassNode type : hierarchy.lineage(hierarchy.subject().name)) {
            belowAnotherPackage |= !Hierarchy.inSamePackage(type.name, hierarchy.subject().name);
            if (type != hierarchy.subject() && scope.selects(Rule.Kind.INHERITED, type.name)) {
                break; // That superclass has the forwarders.
            }
            for (MethodNode method : type.methods) {
                taken.add(method.name + method.desc);
            }
            Class<?> jdk = type.superName == null ? null : Scope.jdkClass(type.superName);
            if (jdk != null) {
                return inheritedFrom(jdk, taken, belowAnotherPackage);
            }
        }
        return List.of();
    }

    /** Declares the {@code serialVersionUID} that the class has by default, which an added member would change. */
    static void pinUid(ClassNode type) {
        if ((type.access & ACC_ENUM) == 0 && !"java/lang/Record".equals(type.superName)) {
            type.accept(new SerialVersionUIDAdder(ASM9, null) {
                @Override
                protected void addSVUID(long id) {
                    int access = ACC_PRIVATE | ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC;
                    type.visitField(access, "serialVersionUID", "J", null, id);
                }
            });
        }
    }

    private static void add(ClassNode type, List<Forwarder> forwarders) {
        if (!forwarders.isEmpty()) {
            pinUid(type);
        }
        for (Forwarder forwarder : forwarders) {
            String[] exceptions = forwarder.exceptions().toArray(new String[0]);
            MethodNode method =
                    new MethodNode(forwarder.access(), forwarder.name(), forwarder.descriptor(), null, exceptions);
            method.instructions.add(Code.loadArguments(method));
            method.visitMethodInsn(INVOKESPECIAL, type.superName, method.name, method.desc, false);
            method.instructions.add(Code.returnFrom(method));
            type.methods.add(method);
        }
    }

    /** Serialization ignores such a field, and the class can get no second one of that name. */
    static boolean hasUidThatCannotBePinned(Hierarchy hierarchy) {
        for (FieldNode field : hierarchy.subject().fields) {
            if (field.name.equals("serialVersionUID")) {
                boolean counts = (~field.access & (ACC_STATIC | ACC_FINAL)) == 0 && "JISBC".contains(field.desc);
                return !counts && hierarchy.isSubtype(hierarchy.subject().name, "java/io/Serializable");
            }
        }
        return false;
    }

    /**
     * Only classes are searched: a forwarder for an interface's default would hide a subclass's better default.
     *
     * @param allPublic for a class below one of another package, which may call the JDK's protected method on it but
     *     could not call a protected override
     */
    private static List<Forwarder> inheritedFrom(Class<?> jdk, Set<String> taken, boolean allPublic) {
        Map<String, Forwarder> sorted = new TreeMap<>();
        for (Class<?> type = jdk; type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                String descriptor = Type.getMethodDescriptor(method);
                if (taken.add(method.getName() + descriptor) && canForward(method)) {
                    int visibility = allPublic ? ACC_PUBLIC : method.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED);
                    List<String> exceptions = new ArrayList<>();
                    for (Class<?> thrown : method.getExceptionTypes()) {
                        exceptions.add(Type.getInternalName(thrown));
                    }
                    sorted.put(
                            method.getName() + descriptor,
                            new Forwarder(
                                    visibility | (method.getModifiers() & ACC_VARARGS) | ACC_SYNTHETIC,
                                    method.getName(),
                                    descriptor,
                                    exceptions));
                }
            }
        }
        return new ArrayList<>(sorted.values());
    }

    private static boolean canForward(Method method) {
        for (Annotation annotation : method.getDeclaredAnnotations()) {
            if (annotation.annotationType().getSimpleName().equals("CallerSensitive")) {
                return false;
            }
        }
        int modifiers = method.getModifiers();
        return (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (modifiers & (Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT)) == 0
                && !method.isSynthetic()
                && !method.getName().equals("clone");
    }
}
