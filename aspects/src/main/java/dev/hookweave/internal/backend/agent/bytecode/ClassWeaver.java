package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;

import dev.hookweave.internal.member.JdkLimits;
import dev.hookweave.internal.platform.Debugger;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.UsePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/** Puts guards into the methods of one class, and at the uses in them. It adds no member, and copies the other methods byte for byte. */
public final class ClassWeaver extends ClassVisitor {
    private static final int LARGEST_COMPILED_METHOD = 8_000;

    /** The class's header and fields, and those of its methods that change. */
    private final ClassNode type = new ClassNode(ASM9);

    private final Map<MethodNode, MethodVisitor> writers = new HashMap<>();
    private final Map<MethodNode, Integer> sizes = new HashMap<>();

    /** For each digest of a method's key, whether it is that method's alone. */
    private final Map<Integer, Boolean> digests = new HashMap<>();

    private final Reader reader;
    private final WovenClass entry;
    private final Set<String> wanted;
    private final List<UsePattern> wantedUses;
    private final List<UsePattern> uses;

    /** The methods whose uses this pass has given guards. */
    private final Set<String> withUses = new HashSet<>();

    private final boolean all;
    private final boolean wantsConstructor;
    private final boolean debugged;

    /** The methods that an earlier pass has left without a guard, or by {@link #usesKey} without those of uses, and why. */
    private final Map<String, Size> tooLarge;

    private ClassWeaver(Reader reader, WovenClass entry, boolean all, boolean debugged, Map<String, Size> tooLarge) {
        // A fresh constant pool would corrupt records with type annotations, and leak metaspace on JDK 17.
        super(ASM9, new ClassWriter(reader, 0));
        this.reader = reader;
        this.entry = entry;
        this.all = all;
        this.wanted = entry.wanted();
        boolean any = all;
        for (String key : wanted) {
            any |= key.startsWith("<init>");
        }
        this.wantsConstructor = any;
        this.wantedUses = UsePattern.among(wanted);
        this.uses = new ArrayList<>(wantedUses);
        uses.addAll(entry.early);
        this.debugged = debugged;
        this.tooLarge = tooLarge;
    }

    /** Weaves what the entry wants, and notes in it what could not be woven. */
    public static byte[] weave(byte[] bytes, WovenClass entry) {
        return weave(bytes, entry, entry.wantsAll(), Debugger.IS_ATTACHED);
    }

    /** Notes in the entry what could not be woven, if everything were wanted. */
    public static void inspect(byte[] bytes, WovenClass entry) {
        try {
            weave(bytes, entry, true, false);
        } catch (RuntimeException e) {
            entry.refuse(Set.of(), cause(e));
        }
    }

    public static String leftAlone(String name, Throwable failure) {
        return "warning: no hook fires in " + name.replace('/', '.') + ", because " + cause(failure) + ".";
    }

    /** A failure to weave as a clause that can follow "because". */
    public static String cause(Throwable failure) {
        String what = failure instanceof ClassTooLargeException
                ? "its constant pool would grow too large for the JVM"
                : failure instanceof InternalError
                        ? "its initialiser has failed, or it names a class that is absent"
                        : Log.describe(failure);
        return "weaving it failed (" + what + "), so it runs with its original bytes";
    }

    private static byte[] weave(byte[] bytes, WovenClass entry, boolean all, boolean debugged) {
        entry.checkVersion(bytes);
        Reader reader = new Reader(bytes);
        Map<String, Size> tooLarge = new HashMap<>();
        while (true) {
            ClassWeaver weaver = new ClassWeaver(reader, entry, all, debugged, tooLarge);
            reader.accept(weaver, ClassReader.EXPAND_FRAMES);
            try {
                if (weaver.rewriteMethods()) {
                    return ((ClassWriter) weaver.cv).toByteArray();
                }
            } catch (MethodTooLargeException e) {
                String key = e.getMethodName() + e.getDescriptor();
                if (tooLarge.put(weaver.withUses.contains(key) ? usesKey(key) : key, Size.FOR_THE_JVM)
                        == Size.FOR_THE_JVM) {
                    throw e;
                }
            }
        }
    }

    @Override
    public void visit(int version, int access, String name, String signature, String superName, String[] interfaces) {
        type.version = version;
        type.access = access;
        type.name = name;
        super.visit(version, access, name, signature, superName, interfaces);
    }

    @Override
    public void visitSource(String source, String debug) {
        entry.sourceFile = source;
        super.visitSource(source, debug);
    }

    @Override
    public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
        type.visitField(access, name, descriptor, signature, value);
        return super.visitField(access, name, descriptor, signature, value);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        MethodVisitor writer = super.visitMethod(access, name, descriptor, signature, thrown);
        String key = name + descriptor;
        noteSize();
        digests.put(Names.digest(key), !digests.containsKey(Names.digest(key)));
        if (!needsGuard(access, key)
                && !(name.equals("<init>") && wantsConstructor)
                && !mayHoldUses(access, name)
                && !reportsCopies()
                && !name.equals(Names.CONSTRUCTOR_BODY)
                && !entry.parameters.containsKey(key)) {
            return writer;
        }
        MethodNode method = new MethodNode(ASM9, access, name, descriptor, signature, thrown);
        type.methods.add(method);
        writers.put(method, writer);
        return method;
    }

    /** Notes the size of the method that has just been read. */
    private void noteSize() {
        if (!type.methods.isEmpty()) {
            sizes.putIfAbsent(type.methods.get(type.methods.size() - 1), reader.lastOffset);
        }
        reader.lastOffset = 0;
    }

    private boolean needsGuard(int access, String key) {
        boolean generated = (access & ACC_SYNTHETIC) != 0 && !entry.forwarders.contains(key);
        if (Names.isGuardedOnRequest(key)) {
            return wanted.contains(key);
        }
        return (all || wanted.contains(key)) && (access & (ACC_ABSTRACT | ACC_NATIVE)) == 0 && !generated;
    }

    private boolean mayHoldUses(int access, String name) {
        for (UsePattern pattern : uses) {
            if (pattern.looksInto(name)) {
                return !name.equals(Names.CONSTRUCTOR_BODY)
                        && !(entry.inJdk && JdkLimits.isFoundation(type.name.replace('/', '.') + "." + name, access));
            }
        }
        return false;
    }

    private static String usesKey(String method) {
        return method + ".";
    }

    private boolean reportsCopies() {
        return (all && debugged) || wanted.contains(Names.COPIES);
    }

    /** Returns false if a method has turned out to be too large, so that the class must be read again. */
    private boolean rewriteMethods() {
        noteSize();
        if (wantsConstructor) {
            entry.delegations = Constructors.delegations(type);
        }
        List<MethodNode> guarded = new ArrayList<>();
        for (MethodNode method : type.methods) {
            String key = method.name + method.desc;
            method.parameters = method.parameters != null ? method.parameters : entry.parameters.get(key);
            if (reportsCopies()) {
                RelayCalls.reportCopies(method);
            }
            if (needsGuard(method.access, key) && !RelayCalls.isGuarded(method) && canGuard(method, key)) {
                guarded.add(method);
            }
        }
        List<UseGuards> useGuards = new ArrayList<>();
        boolean fits = true;
        for (MethodNode method : type.methods) {
            if (mayHoldUses(method.access, method.name)) {
                fits &= guardUses(method, useGuards);
            }
        }
        if (entry.wrapsConstructors) {
            boolean room = !tooLarge.containsKey(Names.CONSTRUCTOR_BODY + Names.CONSTRUCTOR_BODY_TYPE);
            ConstructorBodies.fill(type, guarded, room, entry);
        }
        for (UseGuards guards : useGuards) {
            guards.insertBeforeSuper();
        }
        for (MethodNode method : guarded) {
            fits &= guard(method, guarded.size() > 2);
        }
        if (fits) {
            for (MethodNode method : type.methods) {
                method.accept(writers.get(method));
            }
        }
        return fits;
    }

    /** Guards that no hook has asked for yet may not keep the JIT from compiling a method. */
    private boolean guardUses(MethodNode method, List<UseGuards> unfinished) {
        String key = method.name + method.desc;
        Size size = tooLarge.get(usesKey(key));
        UseGuards guards = new UseGuards(type, method, entry, size == null ? uses : wantedUses);
        if (guards.isEmpty()) {
            return true;
        } else if (size == Size.FOR_THE_JVM) {
            Log.once("warning: hooks pass over the calls, creations and field accesses in " + nameOf(method)
                    + ", because their guards would take it past the JVM's limit of 64 KB. Split it.");
            return true;
        }
        boolean compiled = Code.leastSize(method) < LARGEST_COMPILED_METHOD && !method.name.equals("<clinit>");
        guards.insertInBody();
        unfinished.add(guards);
        withUses.add(key);
        sizes.put(method, Code.leastSize(method));
        if (compiled && Code.leastSize(method) >= LARGEST_COMPILED_METHOD) {
            if (size == null) {
                tooLarge.put(usesKey(key), Size.FOR_THE_JIT);
                return false;
            }
            warnOfSize(method);
        }
        return true;
    }

    private void warnOfSize(MethodNode method) {
        Log.once("warning: " + nameOf(method) + " runs slowly while it is hooked, because its guard makes it too large"
                + " for the JIT to compile. Split it, or run with -XX:-DontCompileHugeMethods.");
    }

    private String nameOf(MethodNode method) {
        return type.name.replace('/', '.') + "." + method.name;
    }

    private boolean canGuard(MethodNode method, String key) {
        Size size = tooLarge.get(key);
        if (size == Size.FOR_THE_JIT) {
            entry.spare(key);
            return false;
        }
        String obstacle = size == null ? null : "it is too close to the JVM's limit of 64 KB to take a guard";
        if (obstacle == null && method.name.equals("<init>")) {
            obstacle = Constructors.whyNotHookable(type, method);
        }
        if (obstacle == null) {
            entry.skipped.remove(key);
        } else {
            entry.skipped.put(key, obstacle);
        }
        return obstacle == null;
    }

    private boolean guard(MethodNode method, boolean amongMany) {
        String key = method.name + method.desc;
        int size = sizes.getOrDefault(method, 0);
        boolean nearLimit = !key.equals(Names.INITIALIZER)
                && size < LARGEST_COMPILED_METHOD
                && !debugged
                && size > LARGEST_COMPILED_METHOD / 2;
        int before = nearLimit ? Code.leastSize(method) : 0;
        InsnList handler = amongMany && digests.getOrDefault(Names.digest(key), false)
                ? RelayCalls.unnamedHandler(type, entry, key)
                : RelayCalls.handler(type, entry, key);
        new Guard(type, method, handler).insert(!debugged);
        if (nearLimit && size + Code.leastSize(method) - before >= LARGEST_COMPILED_METHOD) {
            if (!wanted.contains(key)) {
                tooLarge.put(key, Size.FOR_THE_JIT);
                return false;
            }
            warnOfSize(method);
        }
        return true;
    }

    private enum Size {
        FOR_THE_JIT,
        FOR_THE_JVM
    }

    private static final class Reader extends ClassReader {
        int lastOffset;

        Reader(byte[] bytes) {
            super(bytes);
        }

        @Override
        protected void readBytecodeInstructionOffset(int offset) {
            lastOffset = offset;
        }
    }
}
