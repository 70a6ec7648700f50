package dev.hookweave.internal.pointcut.matcher;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.weaver.AjAttribute;
import org.aspectj.weaver.CompressingDataOutputStream;
import org.aspectj.weaver.VersionedDataInputStream;
import org.aspectj.weaver.patterns.Pointcut;

/** Stores a resolved pointcut as AspectJ does in a class file, so that it refers to no world and no class of AspectJ's. */
final class BinaryForm {
    private BinaryForm() {}

    /** AspectJ writes its strings to a constant pool, which here goes ahead of the pointcut. */
    static byte[] write(Pointcut pointcut) {
        List<String> pool = new ArrayList<>();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        try (CompressingDataOutputStream out = new CompressingDataOutputStream(whole, null)) {
            pointcut.write(new CompressingDataOutputStream(body, text -> {
                pool.add(text);
                return pool.size() - 1;
            }));
            out.writeInt(pool.size());
            for (String text : pool) {
                out.writeUTF(text);
            }
            body.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return whole.toByteArray();
    }

    /** A copy for one world, as a pointcut keeps the types that it has looked up. */
    static Pointcut read(byte[] stored) {
        List<String> pool = new ArrayList<>();
        try (VersionedDataInputStream in = new VersionedDataInputStream(new ByteArrayInputStream(stored), pool::get)) {
            for (int left = in.readInt(); left > 0; left--) {
                pool.add(in.readUTF());
            }
            in.setVersion(AjAttribute.WeaverVersionInfo.CURRENT);
            return Pointcut.read(in, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
