package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.*;

import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Finds the uses in a method's code. */
public final class Uses {
    private Uses() {}

    /** The uses in a class file that one of the patterns matches. */
    public static List<Use> in(byte[] bytes, List<UsePattern> patterns, WovenClass entry) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
        entry.sourceFile = type.sourceFile;
        List<Use> uses = new ArrayList<>();
        for (MethodNode method : type.methods) {
            uses.addAll(in(type, method, patterns).values());
        }
        return uses;
    }

    /** Each is wrappable if a pattern that matches it asks for that, or if it calls a {@code suspend} function. */
    static Map<AbstractInsnNode, Use> in(ClassNode type, MethodNode method, List<UsePattern> patterns) {
        Map<AbstractInsnNode, Use> found = new LinkedHashMap<>();
        // A bridge only passes on a call that has had its own guard. Kotlin gives that flag to static accessors too.
        if ((method.access & (ACC_BRIDGE | ACC_STATIC)) == ACC_BRIDGE || patterns.isEmpty()) {
            return found;
        }
        String caller = method.name + method.desc;
        List<AbstractInsnNode> superCalls = Constructors.superCalls(method);
        int superCallsAhead = superCalls.size();
        int line = 0;
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof LineNumberNode number) {
                line = number.line;
            } else if (superCalls.contains(at)) {
                superCallsAhead--;
            } else if (superCallsAhead == 0 || !writesOwnField(type, at)) {
                Use use = matched(
                        at.getOpcode() < GETSTATIC ? null : useAt(at, caller, line, superCallsAhead > 0), patterns);
                if (use != null) {
                    found.put(at, use);
                }
            }
        }
        return found;
    }

    /** Before {@code super(...)} there is no object yet that could be handed to a hook. */
    private static boolean writesOwnField(ClassNode type, AbstractInsnNode at) {
        return at instanceof FieldInsnNode field && field.getOpcode() == PUTFIELD && field.owner.equals(type.name);
    }

    private static @Nullable Use matched(@Nullable Use use, List<UsePattern> patterns) {
        if (use == null || use.owner().startsWith("[") || use.owner().equals(Names.RELAY)) {
            return null;
        }
        Use matched = null;
        for (UsePattern pattern : patterns) {
            if (pattern.matches(use) && (matched == null || pattern.wraps())) {
                matched = use.wrappable(pattern.wraps() || Descriptors.suspends(use.descriptor()));
            }
        }
        return matched;
    }

    private static @Nullable Use useAt(AbstractInsnNode at, String caller, int line, boolean beforeSuper) {
        int opcode = at.getOpcode();
        Use.Form form = beforeSuper ? Use.Form.BEFORE_SUPER : Use.Form.PLAIN;
        if (at instanceof FieldInsnNode field) {
            Use.Kind kind = opcode == GETFIELD || opcode == GETSTATIC ? Use.Kind.READ : Use.Kind.WRITE;
            boolean isStatic = opcode == GETSTATIC || opcode == PUTSTATIC;
            int pushed = at.getPrevious() == null ? NOP : at.getPrevious().getOpcode();
            boolean constant = kind == Use.Kind.WRITE && !beforeSuper && pushed >= ICONST_M1 && pushed <= SIPUSH;
            return new Use(
                    kind,
                    isStatic,
                    field.owner,
                    field.name,
                    field.desc,
                    caller,
                    line,
                    constant ? Use.Form.SMALL_CONSTANT : form,
                    false);
        } else if (at instanceof MethodInsnNode call) {
            String written = withoutMarker(call);
            return call(
                    opcode == INVOKESTATIC,
                    opcode == INVOKESPECIAL,
                    call.owner,
                    call.name,
                    written,
                    caller,
                    line,
                    form);
        }
        Handle target = at instanceof InvokeDynamicInsnNode dynamic ? referredTo(dynamic) : null;
        return target == null
                ? null
                : call(
                        target.getTag() == H_INVOKESTATIC,
                        target.getTag() == H_INVOKESPECIAL,
                        target.getOwner(),
                        target.getName(),
                        target.getDesc(),
                        caller,
                        line,
                        Use.Form.REFERENCE);
    }

    /**
     * Kotlin, and javac before Java 11, reach a private constructor through a generated one that also takes a null of a
     * marker class. This gives the descriptor of the private one. Where Kotlin's marker follows an int, that may tell
     * which arguments are left out, and the generated constructor stays the one that is used.
     */
    private static String withoutMarker(MethodInsnNode call) {
        AbstractInsnNode last = call.getPrevious();
        while (last != null && last.getOpcode() < 0) {
            last = last.getPrevious();
        }
        if (!call.name.equals("<init>") || last == null || last.getOpcode() != ACONST_NULL) {
            return call.desc;
        }
        Type[] types = Type.getArgumentTypes(call.desc);
        int count = types.length - 1;
        String marker = count < 0 ? "" : types[count].getClassName();
        boolean isMarker = marker.equals("kotlin.jvm.internal.DefaultConstructorMarker")
                ? count == 0 || types[count - 1].getSort() != Type.INT
                : isAnonymous(marker);
        return isMarker ? Type.getMethodDescriptor(Type.VOID_TYPE, Arrays.copyOf(types, count)) : call.desc;
    }

    private static boolean isAnonymous(String type) {
        int digits = type.length();
        while (digits > 0 && Character.isDigit(type.charAt(digits - 1))) {
            digits--;
        }
        return digits < type.length() && type.startsWith("$", digits - 1);
    }

    private static Use call(
            boolean isStatic,
            boolean special,
            String owner,
            String name,
            String descriptor,
            String caller,
            int line,
            Use.Form form) {
        boolean creates = name.equals("<init>");
        Use.Kind kind = creates ? Use.Kind.CREATION : special ? Use.Kind.SPECIAL_CALL : Use.Kind.CALL;
        return new Use(kind, isStatic || creates, owner, name, descriptor, caller, line, form, false);
    }

    /**
     * What a method reference names. A serializable one is left alone: its stream, like {@code Hooks.of}, knows it by the
     * method's name.
     */
    private static @Nullable Handle referredTo(InvokeDynamicInsnNode dynamic) {
        Object[] constants = dynamic.bsmArgs;
        boolean plain = dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && (constants.length <= 3 || ((Integer) constants[3] & LambdaMetafactory.FLAG_SERIALIZABLE) == 0);
        return plain
                        && constants[1] instanceof Handle target
                        && !target.getName().startsWith("lambda$")
                ? target
                : null;
    }
}
