package dev.hookweave.integration.agent;

import dev.hookweave.integration.Jvm;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A later JDK, made from the running one by patching {@code java.base}. As from JDK 26 (JDK-8361300), its {@code Unsafe}
 * finds no static field by name.
 */
record NewerJdk(Path patch) {
    private static final String RULES = "jdk/internal/misc/Rules";
    private static final String CLASS_AND_NAME = "(Ljava/lang/Class;Ljava/lang/String;)";

    /** Copied into the JDK, where it runs too early for lambdas and concatenation. The JDK's own calls pass. */
    public static final class Rules {
        private Rules() {}

        public static void findField(Class<?> type, String name) {
            if (isCalledByHookweave() && (name.equals(System.getProperty("gone")) || isStatic(type, name))) {
                throw new InternalError(name);
            }
        }

        public static void call(String method) {
            if (isCalledByHookweave() && method.equals(System.getProperty("gone"))) {
                throw new NoSuchMethodError(method);
            }
        }

        private static boolean isCalledByHookweave() {
            return System.out != null
                    && new Throwable().getStackTrace()[3].getClassName().startsWith("dev.hookweave.");
        }

        private static boolean isStatic(Class<?> type, String name) {
            try {
                return Modifier.isStatic(type.getDeclaredField(name).getModifiers());
            } catch (NoSuchFieldException hiddenOrAbsent) {
                return type.getName().equals("jdk.internal.reflect.Reflection"); // It has no other kind.
            }
        }
    }

    static NewerJdk in(Path patch) throws IOException {
        NewerJdk jdk = new NewerJdk(patch);
        jdk.change(Rules.class.getModule(), Type.getInternalName(Rules.class), NewerJdk::moveRules);
        jdk.change("jdk/internal/misc/Unsafe", NewerJdk::addRules);
        jdk.change("jdk/internal/access/SharedSecrets", NewerJdk::addRules);
        return jdk;
    }

    /** A JVM in which Hookweave also finds no field, or no method of the patched classes, of this name. */
    Jvm without(String name) {
        return Jvm.plain().flags("--patch-module", "java.base=" + patch, "-Dgone=" + name);
    }

    void removeMethod(String owner, String name) throws IOException {
        change(owner, type -> type.methods.removeIf(method -> method.name.equals(name)));
    }

    /** Only the field's own class may use it. */
    void renameField(String owner, String name) throws IOException {
        change(owner, type -> {
            type.fields.stream().filter(field -> field.name.equals(name)).forEach(field -> field.name = "renamed");
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction instanceof FieldInsnNode use && use.name.equals(name)) {
                        use.name = "renamed";
                    }
                }
            }
        });
    }

    private static void moveRules(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && call.owner.equals(type.name)) {
                    call.owner = RULES;
                }
            }
        }
        type.name = RULES;
        type.nestHostClass = null;
        type.innerClasses.clear();
    }

    private static void addRules(ClassNode type) {
        for (MethodNode method : type.methods) {
            if (method.name.matches("objectFieldOffset|staticFieldBase|getJavaLangAccess")) {
                MethodNode check = new MethodNode();
                check.visitLdcInsn(method.name);
                check.visitMethodInsn(Opcodes.INVOKESTATIC, RULES, "call", "(Ljava/lang/String;)V", false);
                if (method.desc.startsWith(CLASS_AND_NAME)) {
                    check.visitVarInsn(Opcodes.ALOAD, 1);
                    check.visitVarInsn(Opcodes.ALOAD, 2);
                    check.visitMethodInsn(Opcodes.INVOKESTATIC, RULES, "findField", CLASS_AND_NAME + "V", false);
                }
                method.instructions.insert(check.instructions);
            }
        }
    }

    private void change(String name, Consumer<ClassNode> change) throws IOException {
        change(Object.class.getModule(), name, change);
    }

    private void change(Module module, String name, Consumer<ClassNode> change) throws IOException {
        ClassNode type = new ClassNode();
        try (InputStream in = module.getResourceAsStream(name + ".class")) {
            new ClassReader(in).accept(type, 0);
        }
        change.accept(type);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Path file = patch.resolve(type.name + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, writer.toByteArray());
    }
}
