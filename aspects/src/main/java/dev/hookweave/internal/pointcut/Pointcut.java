package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Term;
import dev.hookweave.internal.pointcut.model.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An AspectJ pointcut. It is thread-safe, keeps no class loader alive, and holds
 * no lock while it reads through one.
 */
public final class Pointcut {
    /** The class of the loader that holds AspectJ. As a constant it costs a program without pointcuts no class. */
    public static final String PRIVATE_LOADER = "dev.hookweave.internal.pointcut.PrivateLoader";

    /** One {@code cflow} or {@code cflowbelow}: calls of the entry must be marked while they run. */
    public record Flow(Pointcut entry, boolean below, boolean binds) {}

    /** Null if it reaches the user's own code and what it names. */
    public final @Nullable Territory territory;

    private final String text;
    private final Term root;

    /** The pointcuts that {@link #anyOf} has joined, or else the root alone. Each has its own kinds of join point. */
    private final List<Term> parts;

    private final Map<JoinPointKind, Term> byKind;
    private final TypeCheck checked;
    private final Candidates candidates;
    private final List<Term.InFlow> flowTerms = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();

    private Pointcut(String text, Term root, TypeCheck checked) {
        this(text, List.of(root), checked, null);
    }

    private Pointcut(String text, List<Term> parts, TypeCheck checked, @Nullable Territory territory) {
        this.territory = territory;
        this.text = text;
        this.parts = parts;
        this.root = parts.size() == 1 ? parts.get(0) : new Term.Or(parts);
        this.byKind = KindsOfTerm.of(parts);
        this.checked = checked;
        this.candidates = new Candidates(root);
        Terms.addFlows(root, flowTerms);
        for (Term.InFlow flow : flowTerms) {
            String entry = flow.text()
                    .substring(flow.text().indexOf('(') + 1, flow.text().length() - 1);
            boolean binds = !Terms.slots(flow).isEmpty();
            flows.add(new Flow(
                    new Pointcut(entry.strip(), List.of(flow.entry()), checked, territory), flow.below(), binds));
        }
    }

    /** Throws {@link IllegalArgumentException} with a clause that says what is wrong and where. */
    public static Pointcut parse(String expression, Surroundings surroundings) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader loader = context == null ? ClassLoader.getSystemClassLoader() : context;
        Pointcut parsed =
                parse(expression, expansion -> expansion.read(expression), loader, new AspectFiles(surroundings));
        if (parsed.unknownType() != null) {
            throw parsed.unknownType();
        }
        return parsed;
    }

    /** The pointcut of an advice that {@code holder} declares, and that an aspect of class {@code aspect} has. */
    public static Pointcut ofAdvice(Definition advice, Class<?> holder, Class<?> aspect, AspectFiles files) {
        ClassLoader loader = Objects.requireNonNullElse(aspect.getClassLoader(), ClassLoader.getSystemClassLoader());
        return parse(
                advice.expression(),
                expansion -> expansion.read(advice, index -> index, holder, aspect),
                loader,
                files);
    }

    /** Whether a class matches a type pattern whose names are written out in full. */
    public static boolean isOfType(String typePattern, Class<?> type, Surroundings surroundings) {
        try (Language.Types types = new TypeCheck(List.of()).open(type.getClassLoader(), surroundings, false)) {
            return types.matches(typePattern, type.getName());
        }
    }

    /** Matches wherever one of the given pointcuts does. Its flows are theirs, in order. */
    public static Pointcut anyOf(List<Pointcut> pointcuts) {
        if (pointcuts.size() == 1) {
            return pointcuts.get(0);
        }
        Set<String> texts = new LinkedHashSet<>();
        List<Term> roots = new ArrayList<>();
        List<TypeCheck> checks = new ArrayList<>();
        for (Pointcut pointcut : pointcuts) {
            texts.add(pointcut.text);
            roots.addAll(pointcut.parts);
            checks.add(pointcut.checked);
        }
        return new Pointcut(String.join(" || ", texts), roots, new TypeCheck(checks), null);
    }

    /** The same pointcut, and the same flows, in all the classes of a territory and in no others. */
    public Pointcut in(Territory classes) {
        return new Pointcut(text, parts, checked, classes);
    }

    private static Pointcut parse(
            String text, Function<Expansion, Term> reader, ClassLoader loader, AspectFiles files) {
        try {
            Term root = reader.apply(new Expansion(loader, files));
            return new Pointcut(text, root, new TypeCheck(root, loader, files.surroundings));
        } catch (Error e) {
            PrivateLoader.discard();
            throw e;
        }
    }

    /**
     * A cheap test on the names of the methods that may match, with {@code <init>} for constructors. Null if none can,
     * or if the type is neither the user's own code nor named by the pointcut. It loads no class.
     */
    public @Nullable Predicate<String> candidates(TypeOutline type, boolean ownCode) {
        Predicate<String> names = candidates.in(type, ownCode || territory != null);
        return names == null || territory == null || territory.mayHold(type) ? names : null;
    }

    /**
     * Reads the class files that {@link #match} will need for these methods of a class, so that no call has to. It may
     * run while the class loads, and throws nothing: what it cannot read now is read when it is needed.
     *
     * @param classFile the bytes of a class that is loading, or null
     */
    public void readAhead(ClassLoader loader, String type, byte @Nullable [] classFile, Predicate<String> methods) {
        KeptHeaders headers = checked.headers;
        boolean byName = checked.isDecidedByName(type);
        try {
            if (byName && !headers.wantsParameterNames) {
                return;
            }
            headers.keepMatched(loader, type, classFile);
            if (!byName) {
                headers.readAhead(loader, type, methods);
            }
        } catch (Throwable fromTheUsersLoader) {
            // Matching meets it again, and reports it.
        }
    }

    public boolean isAbout(JoinPointKind kind) {
        return byKind.containsKey(kind);
    }

    public boolean hasUses() {
        return isAbout(JoinPointKind.METHOD_CALL)
                || isAbout(JoinPointKind.CONSTRUCTOR_CALL)
                || isAbout(JoinPointKind.FIELD_GET)
                || isAbout(JoinPointKind.FIELD_SET);
    }

    /** Whether it is about nothing but the executions of methods and constructors that the source declares. */
    public boolean isAboutPlainExecutions() {
        return !hasUses()
                && !isAbout(JoinPointKind.LAMBDA_EXECUTION)
                && !isAbout(JoinPointKind.INITIALIZATION)
                && !isAbout(JoinPointKind.STATIC_INITIALIZATION);
    }

    /** For a class that has {@link #candidates}: whether the lambda body or static initialiser of this name is one. */
    public boolean mayMatchGenerated(TypeOutline type, String method) {
        Term part = byKind.get(
                method.equals("<clinit>") ? JoinPointKind.STATIC_INITIALIZATION : JoinPointKind.LAMBDA_EXECUTION);
        Predicate<String> names = part == null ? null : candidates.in(part, type);
        return names != null && names.test(method);
    }

    /** A cheap test on the names of the methods in which the use may match, or null if it cannot. It loads no class. */
    public @Nullable Predicate<String> candidates(UseOutline use) {
        Term part = byKind.get(use.kind());
        return part == null ? null : candidates.at(part, use);
    }

    /** Whether it names the class as one whose code it is about, which brings a library's class into its reach. */
    public boolean names(TypeOutline holder) {
        return candidates.names(holder);
    }

    /** Whether it names the class whose member is used, which brings that use in a library into its reach. */
    public boolean names(UseOutline use) {
        return candidates.namesUsed(use);
    }

    /** As {@link #readAhead}, for the member that a use names. */
    public void readAheadOfUse(ClassLoader loader, String owner, Set<String> members) {
        try {
            checked.headers.keepUsed(loader, owner);
            checked.headers.readAhead(loader, owner, new UsedNames(members));
        } catch (Throwable fromTheUsersLoader) {
            // Matching meets it again, and reports it.
        }
    }

    /**
     * Decides exactly, as AspectJ's weaver would, whether a call passes any of the shadows. Null if none does. It throws
     * if a class file that it needs cannot be read.
     *
     * @param initializes what a call must pass for an initialisation to occur in it
     */
    public @Nullable Match match(List<JoinPointShadow> shadows, Residue initializes, Surroundings surroundings) {
        Verdict any = Verdict.NEVER;
        List<Match.Test> tests = new ArrayList<>(0);
        for (JoinPointShadow shadow : shadows) {
            Term part = byKind.get(shadow.kind());
            Verdict verdict = part == null ? Verdict.NEVER : verdict(part, shadow, surroundings, tests);
            any = any.or(
                    shadow.kind() == JoinPointKind.INITIALIZATION
                            ? new Verdict(initializes, Map.of()).and(verdict)
                            : verdict);
        }
        return any.isNever() ? null : new Match(any.residue(), any.bound(), tests);
    }

    /** Whether it matches code that is no execution, and so meets only what it says of the class, as {@code within} does. */
    public boolean matchesByClass(Class<?> owner, String name, String descriptor, Surroundings surroundings) {
        JoinPointShadow code = new JoinPointShadow(JoinPointKind.METHOD_EXECUTION, owner, name, descriptor, null);
        return !mayLeaveResidue()
                && !verdict(Terms.aboutTheClass(root), code, surroundings, new ArrayList<>(0))
                        .isNever();
    }

    private Verdict verdict(Term term, JoinPointShadow shadow, Surroundings surroundings, List<Match.Test> tests) {
        if (territory != null && !territory.holds(shadow.holder())) {
            return Verdict.NEVER;
        }
        try {
            return new Evaluation(shadow, surroundings, flowTerms, checked, tests).of(term);
        } catch (Error e) {
            PrivateLoader.discard();
            throw e;
        }
    }

    /** The classes, and packages with a final dot, to which all matches are confined; empty if that is open. */
    public List<String> confinedTo() {
        return territory != null ? List.of() : checked.confines(root, false);
    }

    /** The same for the classes whose members it picks the uses of. */
    public List<String> confinedToUsesOf() {
        return territory != null ? List.of() : checked.confines(root, true);
    }

    public boolean isOnlyAbout(JoinPointKind kind) {
        return byKind.size() == 1 && isAbout(kind);
    }

    /**
     * Whether it may match an override, though it matches nothing in the class that it names: through an annotation or a
     * second designator, or because it names one of the given methods, which that class inherits or declares generically.
     */
    public boolean mayMatchAnOverride(List<String> methods) {
        return Terms.mayMatchAnOverride(root, methods);
    }

    /** Whether a call's receiver, arguments or callers may have a say, and not its method alone. */
    public boolean mayLeaveResidue() {
        return Terms.mayLeaveResidue(root);
    }

    /** The fault of the first exact type name that no loader knows, or null. Such a name matches nothing. */
    public @Nullable IllegalArgumentException unknownType() {
        return checked.unknown;
    }

    /** Its conditions, without those in the entries of its flows. */
    public List<Term.Tested> tests() {
        List<Term.Tested> tests = new ArrayList<>();
        Terms.addTests(root, tests);
        return tests;
    }

    public List<Flow> flows() {
        return Collections.unmodifiableList(flows);
    }

    /** The parameters of the advice that this pointcut binds. */
    public Set<Integer> slots() {
        return Terms.slots(root);
    }

    @Override
    public String toString() {
        return text;
    }
}
