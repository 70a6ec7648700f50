package dev.hookweave.internal.backend.agent.uses;

import static dev.hookweave.internal.spi.UsePattern.ANY;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;

import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Picks the uses that get their guards as a class loads, before any hook asks for them. A running method keeps its old
 * code, so only these can fire in one. They are those that {@code fields=} and {@code calls=} name, those by which
 * own code reads the clock, and those that a class may be about to hook itself, to judge by the parts of the API and
 * the names that its constants hold.
 */
public final class EarlyUses {
    private static final String API = "dev/hookweave/";
    private static final String TEST_CLOCK = API + "junit/TestClock";
    private static final String MILLIS = "currentTimeMillis";
    private static final String NANOS = "nanoTime";
    private static final Set<String> WRAPPING = Set.of("around", "replace", "replaceVoid", "aspect");

    private final Scope scope;
    private final Hierarchy hierarchy;
    private final List<UsePattern> patterns = new ArrayList<>();

    /** The methods of the API that the class calls. */
    private final Set<String> api = new HashSet<>();

    private EarlyUses(Scope scope, Hierarchy hierarchy) {
        this.scope = scope;
        this.hierarchy = hierarchy;
    }

    public static List<UsePattern> of(Scope scope, Hierarchy hierarchy, boolean own) {
        boolean namesApi = hierarchy.scan.namesClassIn(API);
        boolean readsClock = (own || (namesApi && hierarchy.scan.namesClassIn(TEST_CLOCK)))
                && (hierarchy.scan.holdsText(MILLIS) || hierarchy.scan.holdsText(NANOS));
        boolean hasOptions = scope.uses(Rule.Kind.FIELDS) || scope.uses(Rule.Kind.CALLS);
        if (!namesApi && !hasOptions && !readsClock) {
            return List.of();
        }
        EarlyUses early = new EarlyUses(scope, hierarchy);
        List<MemberReference> references = hierarchy.scan.references();
        if (hasOptions) {
            early.addNamedByOptions(references);
        }
        if (namesApi) {
            early.addNamedByTheClass(references);
        }
        if (readsClock) {
            early.addClockReadings(references);
        }
        return early.patterns;
    }

    private void addClockReadings(List<MemberReference> references) {
        for (MemberReference member : references) {
            if (member.owner().equals("java/lang/System")
                    && (member.name().equals(MILLIS) || member.name().equals(NANOS))) {
                add(Use.Kind.CALL, member, true);
            }
        }
    }

    private void addNamedByOptions(List<MemberReference> references) {
        for (MemberReference member : references) {
            if (member.isField() ? isUnderFields(member.owner()) : isUnderCalls(member)) {
                add(member.isField() ? Use.Kind.WRITE : Use.Kind.CALL, member, true);
            }
        }
    }

    private boolean isUnderCalls(MemberReference method) {
        for (String type : scope.classesUnderCalls(method.name())) {
            if (mayBeRelated(method.owner(), type)) {
                return true;
            }
        }
        return false;
    }

    /** An instruction may name a subtype or a supertype of the class whose method it runs. */
    private boolean mayBeRelated(String owner, String named) {
        Set<String> aboveNamed = new HashSet<>();
        if (!hierarchy.collect(named, aboveNamed)) {
            int slash = named.lastIndexOf('/');
            return slash < 0 || mayBeRelated(owner, named.substring(0, slash) + "$" + named.substring(slash + 1));
        }
        Set<String> aboveOwner = new HashSet<>();
        return aboveNamed.contains(owner) || !hierarchy.collect(owner, aboveOwner) || aboveOwner.contains(named);
    }

    private boolean isUnderFields(String owner) {
        Set<String> types = new HashSet<>();
        if (scope.uses(Rule.Kind.FIELDS) && !JdkNames.isJdk(owner)) {
            hierarchy.collect(owner, types);
        }
        for (String type : types) {
            if (scope.selects(Rule.Kind.FIELDS, type)) {
                return true;
            }
        }
        return false;
    }

    private void addNamedByTheClass(List<MemberReference> references) {
        boolean wraps = false;
        for (MemberReference member : references) {
            if (isApi(member)) {
                api.add(member.name());
                wraps |= WRAPPING.contains(member.name());
            }
        }
        Set<String> names = hierarchy.scan.namesInConstants();
        if (api.contains("matching") || api.contains("aspect")) {
            addNamedByPointcuts(references, names);
        }
        for (MemberReference member : references) {
            if (isApi(member)) {
                continue;
            }
            boolean named = names.contains(member.name());
            if (member.isField()) {
                if (named && (api.contains("field") || api.contains("property"))) {
                    add(Use.Kind.WRITE, member, wraps);
                }
                if (named && api.contains("fieldReads")) {
                    add(Use.Kind.READ, member, wraps);
                }
            } else if (member.name().equals("<init>")) {
                if (api.contains("creations")) {
                    add(Use.Kind.CREATION, member, wraps);
                }
            } else if (named && (api.contains("calledFrom") || mayLackABody(member))) {
                add(Use.Kind.CALL, member, wraps);
            }
        }
    }

    private void addNamedByPointcuts(List<MemberReference> references, Set<String> texts) {
        WrittenPointcuts pointcuts = new WrittenPointcuts();
        pointcuts.addAll(texts);
        if (api.contains("aspect")) {
            pointcuts.addAspects(hierarchy, references);
        }
        boolean wraps = pointcuts.hasAround();
        for (String step : WRAPPING) {
            wraps |= !step.equals("aspect") && api.contains(step);
        }
        for (MemberReference member : references) {
            List<Use.Kind> kinds = member.isField()
                    ? List.of(Use.Kind.READ, Use.Kind.WRITE)
                    : List.of(member.name().equals("<init>") ? Use.Kind.CREATION : Use.Kind.CALL);
            for (Use.Kind kind : kinds) {
                if (!isApi(member) && pointcuts.mayName(kind, member.name())) {
                    add(kind, member, wraps);
                }
            }
        }
    }

    private static boolean isApi(MemberReference member) {
        return member.owner().startsWith(API) && member.owner().indexOf('/', API.length()) < 0;
    }

    /** Whether a hook on the method may have to fire at its calls. Any method of the JDK may be an intrinsic. */
    private boolean mayLackABody(MemberReference member) {
        if (JdkNames.isJdk(member.owner())) {
            return true;
        }
        for (ClassNode type : hierarchy.lineage(member.owner())) {
            for (MethodNode method : type.methods) {
                if (method.name.equals(member.name())) {
                    return (method.access & ACC_NATIVE) != 0 || JdkNames.isJdk(type.name);
                }
            }
        }
        return false;
    }

    private void add(Use.Kind kind, MemberReference member, boolean wraps) {
        patterns.add(new UsePattern(kind, member.owner(), member.name(), ANY, wraps));
    }
}
