package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.WovenMember;
import dev.hookweave.internal.link.WovenMember.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Has AspectJ weave the outline of a class, and links the result with the class's own bodies. */
final class ClassWeaver {
    private final SizedReader reader;
    private final Plan plan;
    private final Engine engine;
    private final Map<String, String> tooLarge = new HashMap<>();
    private final List<WovenMember> members = new ArrayList<>();
    private final List<JoinPoint> points = new ArrayList<>();
    private ClassNode type;

    ClassWeaver(byte[] bytes, Plan plan, Engine engine) {
        this.reader = new SizedReader(bytes);
        this.plan = plan;
        this.engine = engine;
        this.type = reader.read(tooLarge);
    }

    /** Empty for an interface. */
    String superName() {
        return Code.isInterface(type) ? "" : type.superName;
    }

    /** True when another agent redefines a class with bytes that it took from this one's output. */
    boolean isWovenAlready() {
        return type.methods.stream()
                .anyMatch(method -> (method.access & ACC_SYNTHETIC) != 0 && method.name.startsWith(Names.wrapper("")));
    }

    Woven run(boolean slot) {
        while (true) {
            try {
                return link(slot);
            } catch (ClassTooLargeException e) {
                throw new IllegalStateException("its constant pool would grow too large for the JVM");
            } catch (MethodTooLargeException e) {
                String why = "it is too close to the JVM's limit of 64 KB to take a guard";
                if (tooLarge.put(e.getMethodName() + e.getDescriptor(), why) != null) {
                    throw e;
                }
                members.clear();
                points.clear();
                type = reader.read(tooLarge);
            }
        }
    }

    private Woven link(boolean slot) {
        // When Byte Buddy retransforms a class before this does, it copies the field in from the loaded class.
        type.fields.removeIf(field -> field.name.equals(Names.SLOT) && (field.access & ACC_SYNTHETIC) != 0);
        if (slot && type.fields.stream().anyMatch(field -> field.name.equals(Names.SLOT))) {
            throw new IllegalStateException("it has a field of its own named " + Names.SLOT);
        }
        listMembers();
        Iterator<Stub> stubs = engine.outlines().weave(points).iterator();
        for (JoinPoint point : points) {
            MethodNode method = point.method();
            reportCopies(method);
            MethodNode copy = null;
            if (point.kind() == Kind.WRAPPED || point.kind() == Kind.FORWARDER) {
                copy = BodyCopy.of(method, Constructors.head(method));
                type.methods.add(copy);
                Spreader.addIfNeeded(type, method.name, copy);
            }
            MethodNode wrapper = Wrapper.from(stubs.next(), type, point, copy);
            type.methods.add(wrapper);
            Prologue.insert(type, point, wrapper);
        }
        if (slot) {
            int access = ACC_PRIVATE | ACC_TRANSIENT | ACC_VOLATILE | ACC_SYNTHETIC;
            type.visitField(access, Names.SLOT, "Ljava/lang/Object;", null, null);
        }
        byte[] bytes = {};
        if (slot || !points.isEmpty()) {
            ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            bytes = writer.toByteArray();
        }
        return new Woven(superName(), slot, WovenMember.pack(members), bytes);
    }

    /** The order does not depend on the class file's, so a redefined class numbers its members as before. */
    private void listMembers() {
        List<MethodNode> forwarders = Forwarders.add(type, plan.forwarders());
        Map<String, MethodNode> methods = new TreeMap<>();
        for (MethodNode method : type.methods) {
            methods.put(method.name + method.desc, method);
        }

        Triage triage = new Triage(type, tooLarge);
        for (MethodNode method : methods.values()) {
            list(
                    forwarders.contains(method) ? Triage.member(method, Kind.FORWARDER, "") : triage.classify(method),
                    method);
        }
        List<MethodNode> writers = new ArrayList<>();
        for (FieldWrites.Write write : plan.writes()) {
            MethodNode writer = FieldWrites.redirect(type, write, writers.size());
            writers.add(writer);
            list(new WovenMember(Kind.WRITE, writer.access, write.name(), writer.desc, write.declarer()), writer);
        }
        type.methods.addAll(writers);
        for (FieldNode field : type.fields) {
            if (plan.ownFields() && FieldWrites.isHookable(field)) {
                members.add(
                        new WovenMember(Kind.FIELD, field.access & 0xFFFF, field.name, "(" + field.desc + ")V", ""));
            }
        }
    }

    private void list(WovenMember member, MethodNode method) {
        Kind kind = member.kind();
        if (kind != Kind.BRIDGE && kind != Kind.ABSTRACT && kind != Kind.SKIPPED) {
            points.add(new JoinPoint(members.size(), kind, method));
        }
        members.add(member);
    }

    /** {@code clone()} copies the field that holds an object's hooks, and the copy must let go of them. */
    private static void reportCopies(MethodNode method) {
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at instanceof MethodInsnNode call
                    && call.name.equals("clone")
                    && call.desc.equals("()Ljava/lang/Object;")
                    && call.getOpcode() != INVOKESTATIC
                    && !call.owner.startsWith("[")) {
                method.instructions.insert(call, RelayCalls.copied());
            }
        }
    }
}
