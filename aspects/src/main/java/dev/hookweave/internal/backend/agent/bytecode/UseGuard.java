package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.*;

import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * Weaves one use. Its instruction stays where it is, so under observers it has its own caller, line and exceptions.
 *
 * <pre>
 * Relay handler = invokedynamic();              // of this use alone
 * Object hooks = handler.hooksOfUse(cart);
 * if (handler.watchesEntry(hooks)) {
 *     Relay call = call(this, n);
 *     hooks = call.enter();
 *     if (hooks instanceof Relay) { result = (Integer) call.around(); goto done; }    // only if wrappable
 * }
 * try { result = cart.add(n); }
 * catch (Throwable e) { if (handler.watchesFailure(hooks)) call(this, n).failed(e); throw e; }
 * if (hooks != null) call(this, n).returned(null, result);
 * </pre>
 *
 * <p>HotSpot words a {@code NullPointerException} by tracing where the null came from. So the receiver never leaves the
 * operand stack, and a guard gets a second source for the result only if an interceptor needs it.
 */
final class UseGuard {
    /** How much deeper than the method's own code a guard's operand stack gets. */
    static final int STACK_NEEDED = 13;

    private static final String OBJECT = "java/lang/Object";

    private final MethodNode method;
    private final AbstractInsnNode instruction;
    private final Use use;
    private final Type[] arguments;
    private final Type result;

    // The guard's own locals: the handler, the hooks, the calling object, the receiver and then the arguments.
    private final int handlerSlot;
    private final int callerSlot;
    private final int receiverSlot;
    private final CallCode call;

    /** Null in a class file that has none. */
    private final @Nullable UseFrames frames;

    /** Collects the instructions on one side of the use. */
    private final MethodNode out = new MethodNode(ASM9);

    private final LabelNode done = new LabelNode();

    UseGuard(MethodNode method, AbstractInsnNode instruction, Use use, @Nullable UseFrames frames, int firstSlot) {
        this.method = method;
        this.instruction = instruction;
        this.use = use;
        this.frames = frames;
        Type type = Type.getType(use.descriptor());
        Type[] shown = switch (use.kind()) {
            case READ -> new Type[0];
            case WRITE -> new Type[] {type};
            default -> type.getArgumentTypes();
        };
        this.arguments = instruction instanceof MethodInsnNode named ? Type.getArgumentTypes(named.desc) : shown;
        this.result = switch (use.kind()) {
            case READ -> type;
            case WRITE -> Type.VOID_TYPE;
            case CREATION -> Type.getObjectType(use.owner());
            default -> type.getReturnType();
        };
        this.handlerSlot = firstSlot;
        this.callerSlot = firstSlot + 2;
        this.receiverSlot = firstSlot + 3;
        int firstCopy = use.isStatic() ? receiverSlot + 1 : receiverSlot;
        this.call = new CallCode(new CallArguments(shown, !use.isStatic(), firstCopy), handlerSlot, callerSlot);
    }

    /** Whether the guard could leave the instruction out. It cannot replace an unfinished object deep in the stack. */
    boolean canWrap() {
        return frames == null || !creates() || below().indexOf(unfinished()) == below().size() - copiesOnTop();
    }

    /**
     * Returns where the guard's locals end.
     *
     * @param inThis whether local zero holds the calling object
     */
    int insert(InsnList loadHandler, boolean wrappable, boolean inThis) {
        LabelNode start = new LabelNode();
        LabelNode end = new LabelNode();
        LabelNode failure = new LabelNode();
        takeOperands(inThis);
        enter(loadHandler, wrappable);
        restoreOperands(start);
        method.instructions.insertBefore(instruction, out.instructions);
        out.instructions.add(end);
        exit(failure);
        method.instructions.insert(instruction, out.instructions);
        // The handler stands inside the method's own try blocks, so what it throws on reaches them, and monitors pair
        // up.
        method.tryCatchBlocks.add(0, new TryCatchBlockNode(start, end, failure, null));
        return slotOf(arguments.length);
    }

    private void takeOperands(boolean inThis) {
        for (int index = arguments.length - 1; index >= 0; index--) {
            out.visitVarInsn(arguments[index].getOpcode(ISTORE), slotOf(index));
        }
        out.visitInsn(use.isStatic() ? ACONST_NULL : DUP);
        out.visitVarInsn(ASTORE, receiverSlot);
        List<Object> locals = frames == null ? List.of(OBJECT) : frames.before().local;
        if (inThis && !locals.isEmpty() && locals.get(0) instanceof String) {
            out.visitVarInsn(ALOAD, 0);
        } else {
            out.visitInsn(ACONST_NULL);
        }
        out.visitVarInsn(ASTORE, callerSlot);
    }

    private void enter(InsnList loadHandler, boolean wrappable) {
        LabelNode inPlace = new LabelNode();
        out.instructions.add(loadHandler);
        out.visitInsn(DUP);
        out.visitVarInsn(ASTORE, handlerSlot);
        out.visitInsn(DUP);
        RelayCalls.askForHooksOfUse(out, use.isStatic() ? -1 : receiverSlot);
        call.keepHooks(out);
        RelayCalls.invoke(out, "watchesEntry", "(Ljava/lang/Object;)Z");
        out.instructions.add(new JumpInsnNode(IFEQ, inPlace));
        call.make(out, true);
        out.visitInsn(DUP);
        RelayCalls.invoke(out, "enter", "()Ljava/lang/Object;");
        call.keepHooks(out);
        if (wrappable) {
            LabelNode observed = new LabelNode();
            out.visitTypeInsn(INSTANCEOF, Names.RELAY);
            out.instructions.add(new JumpInsnNode(IFEQ, observed));
            wrap();
            place(observed, with(below(), Names.RELAY));
            out.visitInsn(POP);
        } else {
            out.visitInsn(POP2);
        }
        place(inPlace, below());
    }

    /** Runs the interceptors, and leaves the stack and the locals as the instruction would. */
    private void wrap() {
        RelayCalls.invoke(out, "around", "()Ljava/lang/Object;");
        int operands = creates() ? copiesOnTop() : use.isStatic() ? 0 : 1;
        for (int i = 0; i < operands; i++) {
            out.visitInsn(SWAP);
            out.visitInsn(POP);
        }
        out.instructions.add(Code.unbox(result));
        if (creates()) {
            int slot = 0;
            for (Object local : frames == null ? List.of() : frames.before().local) {
                if (local.equals(unfinished())) {
                    out.visitInsn(DUP);
                    out.visitVarInsn(ASTORE, slot);
                }
                slot += Frames.sizeOf(local);
            }
            for (int copies = 1; copies < operands; copies++) {
                out.visitInsn(DUP);
            }
            out.visitInsn(POP);
        }
        out.instructions.add(new JumpInsnNode(GOTO, done));
    }

    /** As in a method's guard, a reference outlives the start of the instruction only if a hook can read it afterwards. */
    private void restoreOperands(LabelNode start) {
        if (creates()) {
            out.visitInsn(DUP); // The constructor turns this copy into the result.
        }
        for (int index = 0; index < arguments.length; index++) {
            out.visitVarInsn(arguments[index].getOpcode(ILOAD), slotOf(index));
        }
        if (use.kind().isOfField()) {
            out.instructions.add(start);
            return;
        }
        call.ask(out, "keepsArguments");
        out.instructions.add(new JumpInsnNode(IFNE, start));
        clear(callerSlot);
        clear(receiverSlot);
        for (int index = 0; index < arguments.length; index++) {
            if (!Code.isPrimitive(arguments[index])) {
                clear(slotOf(index));
            }
        }
        List<Object> stack = creates() ? with(below(), unfinished()) : below();
        stack.addAll(argumentTypes());
        place(start, stack);
    }

    private void exit(LabelNode failure) {
        if (creates()) {
            out.visitVarInsn(ASTORE, receiverSlot);
        }
        out.visitVarInsn(ALOAD, handlerSlot + 1);
        out.instructions.add(new JumpInsnNode(IFNULL, done));
        if (creates()) {
            out.visitVarInsn(ALOAD, receiverSlot);
        }
        call.returned(out, result);
        if (creates()) {
            out.visitInsn(POP);
        }
        out.instructions.add(new JumpInsnNode(GOTO, done));

        LabelNode rethrow = new LabelNode();
        placeInHandler(failure);
        call.ask(out, "watchesFailure");
        out.instructions.add(new JumpInsnNode(IFEQ, rethrow));
        call.failed(out);
        placeInHandler(rethrow);
        out.visitInsn(ATHROW);

        out.instructions.add(done);
        if (frames != null) {
            out.instructions.add(frames.after());
        }
        out.visitInsn(NOP); // The next instruction may have a frame of its own.
    }

    private void clear(int slot) {
        out.visitInsn(ACONST_NULL);
        out.visitVarInsn(ASTORE, slot);
    }

    private void place(LabelNode label, List<Object> stack) {
        out.instructions.add(label);
        if (frames != null) {
            out.instructions.add(Frames.of(withOwn(frames.before().local), stack));
        }
    }

    /** The verifier checks a handler against the locals both before and after a constructor has initialised them. */
    private void placeInHandler(LabelNode label) {
        out.instructions.add(label);
        if (frames != null) {
            List<Object> locals = withOwn(frames.before().local);
            if (creates()) {
                Collections.replaceAll(locals, unfinished(), TOP);
            }
            out.instructions.add(Frames.of(locals, List.of("java/lang/Throwable")));
        }
    }

    private List<Object> withOwn(List<Object> locals) {
        List<Object> own = new ArrayList<>(List.of(Names.RELAY, OBJECT, OBJECT, OBJECT));
        own.addAll(argumentTypes());
        return Frames.extended(locals, handlerSlot, own);
    }

    /** The operand stack without the arguments; empty without frames. */
    private List<Object> below() {
        List<Object> stack = frames == null ? List.of() : frames.before().stack;
        return new ArrayList<>(stack.subList(0, Math.max(stack.size() - arguments.length, 0)));
    }

    private List<Object> argumentTypes() {
        List<Object> stack = frames == null ? List.of() : frames.before().stack;
        return stack.subList(below().size(), stack.size());
    }

    private static List<Object> with(List<Object> stack, Object top) {
        stack.add(top);
        return stack;
    }

    private boolean creates() {
        return use.kind() == Use.Kind.CREATION;
    }

    /** The frame's type for the object whose constructor is about to run. */
    private Object unfinished() {
        return frames == null ? TOP : below().get(below().size() - 1);
    }

    /** How many references to the unfinished object lie directly under the arguments. */
    private int copiesOnTop() {
        if (frames == null) {
            return Constructors.newFor(instruction).getNext().getOpcode() == DUP ? 2 : 1;
        }
        List<Object> stack = below();
        int copies = 1;
        while (copies < stack.size() && stack.get(stack.size() - 1 - copies).equals(unfinished())) {
            copies++;
        }
        return copies;
    }

    private int slotOf(int argument) {
        int slot = receiverSlot + 1;
        for (int index = 0; index < argument; index++) {
            slot += arguments[index].getSize();
        }
        return slot;
    }
}
