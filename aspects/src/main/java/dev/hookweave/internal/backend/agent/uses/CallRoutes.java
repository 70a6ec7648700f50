package dev.hookweave.internal.backend.agent.uses;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.V1_8;

import dev.hookweave.internal.backend.agent.bytecode.Code;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.backend.agent.uses.CallSites.Call;
import dev.hookweave.internal.backend.agent.uses.CallSites.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the calls in a loading class that can reach a method that {@code calls=} names: through its own class, a
 * subclass, or a supertype. Whether a virtual call does reach it is settled by the receiver, when the call is made.
 */
final class CallRoutes {
    private static final int NAME_AND_TYPE_TAG = 12;

    private final Scope scope;
    private final Hierarchy hierarchy;
    private final List<Call> seen = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    private CallRoutes(Scope scope, Hierarchy hierarchy) {
        this.scope = scope;
        this.hierarchy = hierarchy;
    }

    /** The routes of one call follow each other. */
    static List<Route> find(Scope scope, Hierarchy hierarchy, byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        CallRoutes finder = new CallRoutes(scope, hierarchy);
        ClassNode type = new ClassNode();
        boolean takesNoBody = Code.isInterface(hierarchy.subject()) && (hierarchy.subject().version & 0xFFFF) < V1_8;
        if (!takesNoBody && finder.namesAny(reader)) {
            reader.accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        }
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                Call call = CallSites.callOf(method, instruction);
                if (call != null) {
                    finder.add(call);
                }
            }
        }
        return finder.routes;
    }

    private boolean namesAny(ClassReader reader) {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int index = 1; index < reader.getItemCount(); index++) {
            int at = reader.getItem(index);
            if (at > 0
                    && reader.readByte(at - 1) == NAME_AND_TYPE_TAG
                    && !scope.classesCalledFor(reader.readUTF8(at, buffer)).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void add(Call call) {
        List<String> declarers = scope.classesCalledFor(call.name());
        if (declarers.isEmpty() || call.owner().startsWith("[") || call.bound().startsWith("[")) {
            return;
        }
        for (Call other : seen) {
            if (CallSites.isSame(call, other)) {
                return;
            }
        }
        seen.add(call);
        ClassNode resolved = null;
        MethodNode named = null;
        for (ClassNode type : hierarchy.lineage(call.owner())) {
            if (named == null) {
                named = declared(type, call);
                resolved = named == null ? null : type;
            }
        }
        for (String declarer : declarers) {
            // A loader need not show its classes as resources, and then only the name is known.
            boolean direct = declarer.equals(resolved == null ? call.owner() : resolved.name);
            if (direct || mayDispatchTo(declarer, call, named)) {
                routes.add(new Route(call, declarer, receiver(call, resolved, named)));
            }
        }
    }

    private boolean mayDispatchTo(String declarer, Call call, @Nullable MethodNode named) {
        if (call.opcode() == INVOKESTATIC
                || call.opcode() == INVOKESPECIAL
                || (named != null && (named.access & (ACC_PRIVATE | ACC_FINAL)) != 0)) {
            return false;
        }
        List<ClassNode> lineage = hierarchy.lineage(declarer);
        MethodNode method = lineage.isEmpty() ? null : declared(lineage.get(0), call);
        return method != null
                && (method.access & (ACC_PRIVATE | ACC_STATIC | ACC_ABSTRACT)) == 0
                && (hierarchy.isSubtype(declarer, call.owner())
                        || (call.ofInterface() && (lineage.get(0).access & ACC_FINAL) == 0));
    }

    private String receiver(Call call, @Nullable ClassNode resolved, @Nullable MethodNode named) {
        if (call.opcode() == INVOKESTATIC || !call.bound().isEmpty()) {
            return call.bound();
        }
        String caller = hierarchy.subject().name;
        boolean onlyOnItsOwnKind = resolved != null
                && named != null
                && (named.access & ACC_PROTECTED) != 0
                && !packageOf(caller).equals(packageOf(resolved.name))
                && !hierarchy.isSubtype(call.owner(), caller);
        return call.opcode() == INVOKESPECIAL || onlyOnItsOwnKind ? caller : call.owner();
    }

    private static @Nullable MethodNode declared(ClassNode type, Call call) {
        for (MethodNode method : type.methods) {
            if (method.name.equals(call.name())
                    && method.desc.equals(call.descriptor())
                    && (method.access & ACC_BRIDGE) == 0) {
                return method;
            }
        }
        return null;
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }
}
