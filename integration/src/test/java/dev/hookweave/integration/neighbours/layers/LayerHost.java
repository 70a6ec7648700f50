package dev.hookweave.integration.neighbours.layers;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Set;

/** Runs the bank in a module layer of its own, whose loader cannot see the class path. */
public final class LayerHost {
    public static void main(String[] args) throws ReflectiveOperationException {
        new BankHooks().run();
        ModuleLayer boot = ModuleLayer.boot();
        Configuration bank =
                boot.configuration().resolve(ModuleFinder.of(Path.of(args[0])), ModuleFinder.of(), Set.of("bank"));
        boot.defineModulesWithOneLoader(bank, ClassLoader.getPlatformClassLoader())
                .findLoader("bank")
                .loadClass("bank.Account")
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[0]);
    }
}
