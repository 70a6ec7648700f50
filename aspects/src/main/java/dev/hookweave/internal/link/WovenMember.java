package dev.hookweave.internal.link;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What weaving did with one member. Woven code names a member by its index in its class's list. */
public record WovenMember(Kind kind, int access, String name, String descriptor, String detail) {
    /** The member's sort, which also says what {@code detail} holds. */
    public enum Kind {
        /** A method or constructor whose body hooks can wrap. */
        WRAPPED,
        /** An added override that only calls the inherited JDK method. */
        FORWARDER,
        /** A constructor that can only be observed; the detail says why. */
        OBSERVED,
        /** A field whose writes can be hooked. */
        FIELD,
        /** This class's writes to a field; the detail is the class that declares it. */
        WRITE,
        /** The detail is the descriptor of the method that the bridge calls, or empty if that is unknown. */
        BRIDGE,
        ABSTRACT,
        /** Left as it was; the detail says why. */
        SKIPPED
    }

    /** The packed form, which is what stays in memory for the many classes that are never hooked. */
    @SuppressWarnings("EnumOrdinal") // Packed bytes are only ever read by the build that wrote them.
    public static byte[] pack(List<WovenMember> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (WovenMember member : members) {
                out.writeByte(member.kind.ordinal());
                out.writeShort(member.access);
                out.writeUTF(member.name);
                out.writeUTF(member.descriptor);
                out.writeUTF(member.detail);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<WovenMember> unpack(byte[] packed) {
        List<WovenMember> members = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed))) {
            while (in.available() > 0) {
                Kind kind = Kind.values()[in.readByte()];
                members.add(new WovenMember(kind, in.readUnsignedShort(), in.readUTF(), in.readUTF(), in.readUTF()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return members;
    }
}
