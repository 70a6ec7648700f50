package benchmarks.rows;

import benchmarks.harness.Agent;
import benchmarks.harness.Jars;
import benchmarks.harness.Launch;
import benchmarks.harness.Processes;
import benchmarks.harness.Settings;
import benchmarks.programs.AddAndRemove;
import benchmarks.programs.AllOfH2;
import benchmarks.programs.FirstHooks;
import benchmarks.programs.FirstHooks.Tool;
import benchmarks.programs.ManyHooks;
import benchmarks.programs.ManyHooks.Kind;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The time to weave a class or a library, and to add and close hooks on a method that is woven already. */
final class RegistrationRows {
    private static final String[] FIXED_HEAP = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"};

    private RegistrationRows() {}

    static List<Group<Launch>> groups(Settings settings) {
        Processes thrice = new Processes(settings, 3);
        return List.of(
                new Group<>(thrice, List.of(oneMoreClass(), addAndRemove())),
                new Group<>(new Processes(settings, 1), List.of(allOfH2())),
                new Group<>(thrice, manyHooks()));
    }

    private static Row<Launch> oneMoreClass() {
        Launch own =
                Launch.of(Agent.HOOKWEAVE, FirstHooks.class, Tool.HOOKWEAVE).withLibraries("gson", "guava", "h2");
        Launch byteman =
                Launch.of(Agent.BYTEMAN, FirstHooks.class, Tool.BYTEMAN).withLibraries("gson", "guava", "h2");
        return Row.ofHookweave("weave-class", "the first hook on one more class", own)
                .showing("median", Unit.TIME)
                .beside(Row.of("weave-byteman", "A Byteman rule on the same class", byteman)
                        .showing("median", Unit.TIME))
                .within(Limit.of(10e6, Unit.TIME));
    }

    private static Row<Launch> addAndRemove() {
        Launch launch =
                Launch.of(Agent.SUBJECTS_AS_OWN_CODE, AddAndRemove.class).withFlags(FIXED_HEAP);
        return Row.ofHookweave("extra-churn", "adding and closing a hook while another thread calls", launch)
                .showing("pair", Unit.TIME)
                .within(Limit.of(2_000, Unit.TIME));
    }

    private static Row<Launch> allOfH2() {
        Launch own = allOfH2(Agent.HOOKWEAVE, true);
        Launch aspectj = allOfH2(Agent.aspectj("h2"), false);
        return Row.ofHookweave("weave-h2", "loading all of H2, and then hooking every method", own)
                .beside(Row.of("weave-aspectj", "AspectJ's agent weaving all of H2 as it loads", aspectj))
                .within(Limit.times(0.3));
    }

    private static Launch allOfH2(Agent agent, boolean hook) {
        return Launch.of(agent, AllOfH2.class, Jars.library("h2"), hook).withLibraries("h2");
    }

    private static List<Row<Launch>> manyHooks() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of("add", "close")
                        .map(step -> manyHooks(kind, step, "many")
                                .beside(manyHooks(kind, step, "few"))
                                .within(Limit.times(12))))
                .toList();
    }

    private static Row<Launch> manyHooks(Kind kind, String step, String amount) {
        Launch launch =
                Launch.of(Agent.SUBJECTS_AS_OWN_CODE, ManyHooks.class, kind).withFlags(FIXED_HEAP);
        String where = kind.name().toLowerCase(Locale.ROOT);
        String name = String.join("-", "extra-scale", where.replace('_', '-'), step, amount);
        String label = String.join(" ", step, amount, "hooks", where.replace('_', ' '));
        return Row.ofHookweave(name, label, launch).showing(amount + "_" + step, Unit.TIME);
    }
}
