package demo;

import java.io.IOException;
import java.util.List;

/** What {@code mvn -q -Pdemo} runs: shows each program's output, and fails if any is not as expected. */
public final class Tour {
    static final List<Program> PROGRAMS = List.of(
            new Program("demo.Cart", ""),
            new Program("demo.aspects.Audited", ""),
            new Program("demo.aspects.Timing", ""),
            Program.underAspectj("demo.aspects.Switched").reading("switched/aop.xml"),
            new Program("demo.aspects.Switched", "aspects").reading("switched/aop.xml"),
            Program.underAspectj("demo.aspects.StockWeaver"),
            new Program("demo.libraries.TraceSql", ""),
            new Program("demo.libraries.WatchGson", ""),
            new Program("demo.libraries.KeepNulls", ""),
            new Program("demo.libraries.FakePool", ""),
            new Program("demo.libraries.WhoWrites", ""),
            new Program(
                    "org.h2.tools.Shell",
                    "setup=demo.libraries.ShellHooks",
                    "-url",
                    "jdbc:h2:mem:shop",
                    "-sql",
                    "create table tea(name varchar); drop table tea; select count(*) from tea"),
            new Program("demo.attach.TraceServer", ""),
            new Program("demo.recipes.Observe", ""),
            new Program("demo.recipes.Replace", ""),
            new Program("demo.recipes.Rebind", ""),
            new Program("demo.recipes.FirstUse", ""),
            new Program("demo.recipes.Spells", ""),
            new Program("demo.recipes.States", ""),
            new Program("demo.recipes.Plugins", ""),
            new Program("demo.recipes.Handlers", ""),
            new Program("demo.recipes.Groups", ""),
            new Program("demo.recipes.Writes", ""),
            new Program("demo.recipes.Subclasses", ""),
            new Program("demo.recipes.Faults", ""),
            new Program("demo.recipes.Constructors", ""),
            new Program("demo.recipes.Modifiers", ""),
            new Program("demo.recipes.FailTwice", ""),
            new Program("demo.recipes.LogEveryCall", ""),
            new Program("demo.recipes.PatchOnce", ""),
            new Program("demo.recipes.FailInside", ""),
            new Program("demo.recipes.TimeFutures", ""),
            new Program("demo.recipes.BaseBody", ""),
            new Program("demo.recipes.ChangeArgument", ""),
            new Program("demo.recipes.FreezeTime", ""),
            new Program("demo.libraries.Expiry", ""),
            new Program("demo.recipes.Races", ""),
            new Program("demo.recipes.DiskFull", ""),
            new Program("demo.recipes.StopExit", ""),
            new Program("demo.recipes.SkipSleep", ""),
            new Program("demo.recipes.SkipInitializer", ""),
            new Program("demo.recipes.ByName", ""),
            new Program("demo.manual.Order", ""),
            new Program("demo.manual.Explain", ""));

    private Tour() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (Program program : PROGRAMS) {
            String options = program.options().isEmpty() ? "" : " (" + program.options() + ")";
            System.out.println("== " + program.mainClass() + (program.stockWeaver() ? " (AspectJ's agent)" : options));
            String output = program.run();
            System.out.println(output);
            if (!Program.comparable(output).equals(program.expected())) {
                throw new IllegalStateException(
                        program.name() + " should have printed:\n" + String.join("\n", program.expected()));
            }
        }
    }
}
