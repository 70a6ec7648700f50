package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.bridge.MessageUtil;
import org.aspectj.weaver.IHasPosition;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.World;
import org.aspectj.weaver.patterns.FormalBinding;
import org.aspectj.weaver.patterns.SimpleScope;
import org.aspectj.weaver.patterns.WildAnnotationTypePattern;

/** Looks up the types that a designator names. Like the weaver, it imports the aspect's package from the first exact name on. */
final class TypeNames extends SimpleScope {
    private final String text;
    private final String[] imports;

    TypeNames(World world, Designator designator) {
        super(world, formals(designator.scope));
        String imported = designator.scope.imported();
        text = designator.text;
        imports = imported.isEmpty() ? getImportedPrefixes() : new String[] {"java.lang.", imported};
        if (designator.followsExactName) {
            setImportedPrefixes(imports);
        }
    }

    @Override
    public UnresolvedType lookupType(String name, IHasPosition location) {
        setImportedPrefixes(imports);
        return location instanceof WildAnnotationTypePattern
                ? typeInValue(name, location)
                : super.lookupType(name, location);
    }

    /**
     * The type in an annotation's value, such as {@code Level} in {@code level=Level.HIGH}. AspectJ finds a nested one
     * only by its binary name, and takes an unknown enum or constant for a value that nothing has.
     */
    private UnresolvedType typeInValue(String name, IHasPosition location) {
        StringBuilder binary = new StringBuilder(name);
        ResolvedType type = super.lookupType(name, location).resolve(getWorld());
        for (int dot = name.lastIndexOf('.'); dot > 0 && type.isMissing(); dot = name.lastIndexOf('.', dot - 1)) {
            binary.setCharAt(dot, '$');
            type = super.lookupType(binary.toString(), location).resolve(getWorld());
        }
        if (type.isMissing()) {
            message(MessageUtil.error("no match for this type name: " + name));
        }
        Matcher value = Pattern.compile("[=(]\\s*" + Pattern.quote(name) + "\\.(\\p{javaJavaIdentifierPart}+)\\s*[,)]")
                .matcher(text);
        while (!type.isMissing() && type.isEnum() && value.find()) {
            if (!value.group(1).equals("class") && !declares(type, value.group(1))) {
                message(MessageUtil.error("the enum " + name + " has no constant " + value.group(1)));
            }
        }
        return type;
    }

    private static boolean declares(ResolvedType type, String constant) {
        for (ResolvedMember field : type.getDeclaredFields()) {
            if (field.getName().equals(constant)) {
                return true;
            }
        }
        return false;
    }

    private static FormalBinding[] formals(NameScope scope) {
        FormalBinding[] formals = new FormalBinding[scope.formals().size()];
        for (int i = 0; i < formals.length; i++) {
            NameScope.Formal formal = scope.formals().get(i);
            // Each designator binds only some formals, and AspectJ lets formals of this kind stay unbound.
            formals[i] = new FormalBinding.ImplicitFormalBinding(
                    UnresolvedType.forSignature(formal.descriptor()), formal.name(), i);
        }
        return formals;
    }
}
