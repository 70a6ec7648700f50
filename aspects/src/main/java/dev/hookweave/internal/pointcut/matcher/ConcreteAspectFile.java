package dev.hookweave.internal.pointcut.matcher;

import java.lang.reflect.Constructor;
import java.util.function.Function;
import org.aspectj.apache.bcel.Constants;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.MessageHandler;
import org.aspectj.weaver.World;
import org.aspectj.weaver.bcel.BcelWorld;
import org.aspectj.weaver.loadtime.ConcreteAspectCodeGen;
import org.aspectj.weaver.loadtime.definition.Definition;

/** Has AspectJ write the class of a {@code <concrete-aspect>}, which is then an aspect like any other. */
record ConcreteAspectFile(Definition.ConcreteAspect aspect) implements Function<ClassLoader, byte[]> {
    private static final int MAJOR_VERSION = 7;

    @Override
    public byte[] apply(ClassLoader loader) {
        if (!aspect.declareAnnotations.isEmpty()) {
            throw new IllegalArgumentException(
                    "it has a <declare-annotation>, which only AspectJ's own weaver can apply");
        }
        if (aspect.extend == null && aspect.precedence == null && aspect.pointcutsAndAdvice.isEmpty()) {
            throw new IllegalArgumentException("it has no advice, and neither extends nor precedence");
        }
        MessageHandler messages = new MessageHandler(true);
        BcelWorld world = new BcelWorld(loader, messages, null);
        world.setBehaveInJava5Way(true);
        world.getLint().setAll("ignore");
        ConcreteAspectCodeGen generator = generator(world);
        byte[] bytes = generator.validate() ? generator.getBytes() : null;
        IMessage[] errors = messages.getMessages(IMessage.ERROR, true);
        if (bytes == null || errors.length > 0) {
            throw new IllegalArgumentException(errors.length > 0 ? errors[0].getMessage() : "AspectJ rejects it");
        }
        // The generator writes the version of Java 1.1, in whose class files the JVM sees no annotation.
        bytes[MAJOR_VERSION] = (byte) Math.max(bytes[MAJOR_VERSION], Constants.MAJOR_1_5);
        return bytes;
    }

    private ConcreteAspectCodeGen generator(World world) {
        try {
            Constructor<ConcreteAspectCodeGen> constructor =
                    ConcreteAspectCodeGen.class.getDeclaredConstructor(Definition.ConcreteAspect.class, World.class);
            constructor.setAccessible(true);
            return constructor.newInstance(aspect, world);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the bundled AspectJ has another generator of concrete aspects", e);
        }
    }
}
