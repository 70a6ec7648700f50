package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Residue;
import org.aspectj.bridge.ISourceLocation;
import org.aspectj.bridge.SourceLocation;
import org.aspectj.weaver.Member;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.World;
import org.aspectj.weaver.ast.Var;

/** The place in the code that AspectJ matches against. Its variables only say where a value would come from. */
final class ExecutionShadow extends Shadow {
    enum Place {
        THIS,
        TARGET,
        ARGUMENT,
        VALUE_ANNOTATION,
        METHOD_ANNOTATION,
        TYPE_ANNOTATION,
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

    ExecutionShadow(World world, ResolvedMember member) {
        super(member.getName().equals("<init>") ? ConstructorExecution : MethodExecution, member, null);
        this.world = world;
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
        return getSignature().getDeclaringType();
    }

    @Override
    public Member getEnclosingCodeSignature() {
        return getSignature();
    }

    @Override
    public Var getThisVar() {
        return variable(getThisType(), Place.THIS, Residue.SELF);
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
        return variable(annotation, Place.VALUE_ANNOTATION, Residue.SELF);
    }

    @Override
    public Var getTargetAnnotationVar(UnresolvedType annotation) {
        return getThisAnnotationVar(annotation);
    }

    @Override
    public Var getArgAnnotationVar(int index, UnresolvedType annotation) {
        return variable(annotation, Place.VALUE_ANNOTATION, index);
    }

    @Override
    public ISourceLocation getSourceLocation() {
        return new SourceLocation(ISourceLocation.NO_FILE, 0);
    }

    // Only designators that the parser refuses, and the weaving of advice, ask for the rest.

    @Override
    public Var getWithinCodeAnnotationVar(UnresolvedType annotation) {
        throw new UnsupportedOperationException();
    }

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
