package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Residue;
import java.lang.reflect.Modifier;
import org.aspectj.bridge.ISourceLocation;
import org.aspectj.bridge.SourceLocation;
import org.aspectj.weaver.Member;
import org.aspectj.weaver.MemberImpl;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.World;
import org.aspectj.weaver.ast.Var;
import org.jspecify.annotations.Nullable;

/** The place in the code that AspectJ matches against. Its variables only say where a value would come from. */
final class WeaverShadow extends Shadow {
    enum Place {
        THIS,
        TARGET,
        ARGUMENT,
        VALUE_ANNOTATION,
        METHOD_ANNOTATION,
        TYPE_ANNOTATION,
        CODE_ANNOTATION,
        ELEMENT
    }

    static final class Variable extends Var {
        final Place place;
        final int index;

        Variable(ResolvedType type, Place place, int index) {
            super(type);
            this.place = place;
            this.index = index;
        }

        @Override
        public Var getAccessorForValue(ResolvedType formalType, String formalName) {
            return new Variable(getType(), Place.ELEMENT, index);
        }
    }

    private final World world;
    private final ResolvedMember code;

    private WeaverShadow(World world, Kind kind, Member signature, ResolvedMember code, @Nullable Shadow enclosing) {
        super(kind, signature, enclosing);
        this.world = world;
        this.code = code;
    }

    /** Null for the use of a field that has no class file to describe it. The code is that of the shadow's method. */
    static @Nullable Shadow of(World world, JoinPointShadow shadow, ResolvedMember code) {
        JoinPointShadow.Instruction at = shadow.instruction();
        Kind running = shadow.kind() == JoinPointKind.INITIALIZATION
                ? Initialization
                : switch (shadow.method()) {
                    case "<init>" -> ConstructorExecution;
                    case "<clinit>" -> StaticInitialization;
                    default -> MethodExecution;
                };
        Shadow body = new WeaverShadow(world, running, code, code, null);
        if (at == null) {
            return body;
        }
        Member signature = signature(world, shadow.kind(), at);
        Kind kind = switch (shadow.kind()) {
            case FIELD_GET -> FieldGet;
            case FIELD_SET -> FieldSet;
            case CONSTRUCTOR_CALL -> ConstructorCall;
            default -> MethodCall;
        };
        return signature == null
                ? null
                : new WeaverShadow(world, kind, signature, code, at.beforeSuper() ? null : body);
    }

    /** As the weaver has it: a call goes by the class that it names, and a field by the one that declares it. */
    private static @Nullable Member signature(World world, JoinPointKind kind, JoinPointShadow.Instruction at) {
        int modifiers = at.isStatic() && kind != JoinPointKind.CONSTRUCTOR_CALL ? Modifier.STATIC : 0;
        UnresolvedType owner = UnresolvedType.forName(at.owner());
        return kind.isOfField()
                ? MemberImpl.field(at.owner(), modifiers, at.name(), at.descriptor())
                        .resolve(world)
                : MemberImpl.method(owner, modifiers, at.name(), at.descriptor());
    }

    private int indexOfThis() {
        return getKind().isTargetSameAsThis() ? Residue.SELF : Residue.CALLER;
    }

    private Var variable(UnresolvedType type, Place place, int index) {
        return new Variable(type.resolve(world), place, index);
    }

    @Override
    public World getIWorld() {
        return world;
    }

    @Override
    public UnresolvedType getEnclosingType() {
        return code.getDeclaringType();
    }

    @Override
    public Member getEnclosingCodeSignature() {
        return code;
    }

    @Override
    public Var getThisVar() {
        return variable(getThisType(), Place.THIS, indexOfThis());
    }

    @Override
    public Var getTargetVar() {
        return variable(getTargetType(), Place.TARGET, Residue.SELF);
    }

    @Override
    public Var getArgVar(int index) {
        return variable(getArgType(index), Place.ARGUMENT, index);
    }

    @Override
    public Var getKindedAnnotationVar(UnresolvedType annotation) {
        return variable(annotation, Place.METHOD_ANNOTATION, 0);
    }

    @Override
    public Var getWithinAnnotationVar(UnresolvedType annotation) {
        return variable(annotation, Place.TYPE_ANNOTATION, 0);
    }

    @Override
    public Var getThisAnnotationVar(UnresolvedType annotation) {
        return variable(annotation, Place.VALUE_ANNOTATION, indexOfThis());
    }

    @Override
    public Var getTargetAnnotationVar(UnresolvedType annotation) {
        return variable(annotation, Place.VALUE_ANNOTATION, Residue.SELF);
    }

    @Override
    public Var getArgAnnotationVar(int index, UnresolvedType annotation) {
        return variable(annotation, Place.VALUE_ANNOTATION, index);
    }

    @Override
    public ISourceLocation getSourceLocation() {
        return new SourceLocation(ISourceLocation.NO_FILE, 0);
    }

    @Override
    public Var getWithinCodeAnnotationVar(UnresolvedType annotation) {
        return variable(annotation, Place.CODE_ANNOTATION, 0);
    }

    // Only the weaving of advice asks for the rest.

    @Override
    public Var getThisJoinPointVar() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Var getThisJoinPointStaticPartVar() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Var getThisEnclosingJoinPointStaticPartVar() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Var getThisAspectInstanceVar(ResolvedType aspect) {
        throw new UnsupportedOperationException();
    }
}
