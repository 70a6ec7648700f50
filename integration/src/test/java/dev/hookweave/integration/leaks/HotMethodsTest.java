package dev.hookweave.integration.leaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.hookweave.Hooks;
import dev.hookweave.integration.Jvm;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

@Tag("long")
class HotMethodsTest {
    public static final class Application {
        private static final int CLASSES = 100;
        private static final int METHODS = 100;

        private static long calls;
        private static boolean tuned;

        static void late() {}

        public static void main(String[] args) throws ReflectiveOperationException {
            List<Method> entries = new ArrayList<>();
            for (int i = 0; i < CLASSES; i++) {
                Class<?> type = MethodHandles.lookup().defineClass(generate(i));
                Hooks.onAll(type).allMethods().around(call -> {
                    calls++;
                    return call.proceed();
                });
                entries.add(type.getMethod("m0"));
            }
            call(entries, 1);
            long before = metaspace();
            call(entries, 249);
            System.out.println("megabytes: " + ((metaspace() - before) >> 20));
            System.out.println("calls: " + calls);

            Hooks.onAll(Application.class)
                    .method("late")
                    .before(call -> tuned = call.getClass().isHidden());
            for (int i = 0; i < 100_000; i++) {
                late();
            }
            System.out.println("late method tuned: " + tuned);
        }

        private static void call(List<Method> entries, int times) throws ReflectiveOperationException {
            for (int i = 0; i < times; i++) {
                for (Method entry : entries) {
                    entry.invoke(null);
                }
            }
        }

        /** The first method calls each of the others. */
        private static byte[] generate(int number) {
            String name = Application.class.getPackageName().replace('.', '/') + "/Generated" + number;
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            writer.visit(V17, ACC_PUBLIC, name, null, "java/lang/Object", null);
            for (int i = 0; i < METHODS; i++) {
                MethodVisitor method = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "m" + i, "()V", null, null);
                for (int other = 1; i == 0 && other < METHODS; other++) {
                    method.visitMethodInsn(INVOKESTATIC, name, "m" + other, "()V", false);
                }
                method.visitInsn(RETURN);
                method.visitMaxs(0, 0);
            }
            return writer.toByteArray();
        }

        private static long metaspace() {
            System.gc();
            return ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getName().equals("Metaspace"))
                    .mapToLong(pool -> pool.getUsage().getUsed())
                    .sum();
        }
    }

    @Test
    void tenThousandHotMethodsTakeLittleMetaspaceAndAHotterOneIsStillTuned() {
        Map<String, String> facts =
                Jvm.plain().libraries("asm").agent("").run(Application.class).facts();

        assertThat(facts).containsEntry("calls", "2500000").containsEntry("late method tuned", "true");
        assertThat(Integer.parseInt(facts.get("megabytes"))).isLessThanOrEqualTo(40);
    }
}
