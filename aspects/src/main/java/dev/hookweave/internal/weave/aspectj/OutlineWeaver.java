package dev.hookweave.internal.weave.aspectj;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.aspectj.apache.bcel.classfile.JavaClass;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.weaver.Dump;
import org.aspectj.weaver.bcel.BcelObjectType;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.bcel.LazyClassGen;
import org.aspectj.weaver.bcel.UnwovenClassFile;
import org.aspectj.weaver.bcel.Utility;

/** Applies the aspect to the outline of a class. Not thread-safe. */
public final class OutlineWeaver implements UnaryOperator<byte[]> {
    /** A world remembers every class that it has seen, so it is replaced after this many. */
    private static final int CLASSES_PER_WORLD = 32;

    private final String aspect;
    private BcelWeaver weaver;
    private int classes;

    public OutlineWeaver(String aspect) {
        Dump.setDumpOnException(false); // A dump file would hold the system properties.
        this.aspect = aspect;
        this.weaver = newWeaver(aspect);
    }

    @Override
    public byte[] apply(byte[] outline) {
        if (++classes % CLASSES_PER_WORLD == 0) {
            weaver = newWeaver(aspect);
        }
        BcelWorld world = (BcelWorld) weaver.getWorld();
        JavaClass parsed = Utility.makeJavaClass("outline", outline);
        BcelObjectType type = world.addSourceObjectType(parsed, false);
        try {
            // Without a dump, the closure classes are never written out; the link pass has no use for them.
            String name = parsed.getClassName();
            LazyClassGen woven = weaver.weaveWithoutDump(new UnwovenClassFile(name, name, outline), type);
            if (woven == null) {
                throw new IllegalStateException("AspectJ found no join point");
            }
            return woven.getJavaClass(world).getBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            type.weavingCompleted();
        }
    }

    private static BcelWeaver newWeaver(String aspect) {
        BcelWorld world = new BcelWorld(OutlineWeaver.class.getClassLoader(), new FailOnError(), null);
        world.setBehaveInJava5Way(true);
        world.setXnoInline(true);
        world.getLint().setAll("ignore");
        BcelWeaver weaver = new BcelWeaver(world);
        weaver.setReweavableMode(true); // The argument means "not reweavable".
        weaver.addLibraryAspect(aspect);
        weaver.prepareForWeave();
        return weaver;
    }

    /** After an error AspectJ would go on and hand back a class without code. */
    private static final class FailOnError implements IMessageHandler {
        @Override
        public boolean handleMessage(IMessage message) {
            if (isIgnoring(message.getKind())) {
                return true;
            }
            Throwable cause = message.getThrown();
            throw new IllegalStateException("AspectJ: " + (cause == null ? message.getMessage() : cause), cause);
        }

        @Override
        public boolean isIgnoring(IMessage.Kind kind) {
            return kind.isSameOrLessThan(IMessage.WARNING);
        }

        @Override
        public void dontIgnore(IMessage.Kind kind) {}

        @Override
        public void ignore(IMessage.Kind kind) {}
    }
}
