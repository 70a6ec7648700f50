package contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Hooks;
import fixtures.packages.abroad.Stranger;
import fixtures.packages.home.Parent;
import fixtures.packages.home.Visible;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class PackagePrivateTest extends Scenario {
    @Test
    void aPackagePrivateMethodStillFiresUnderALookalikeFromAnotherPackage() {
        Hooks.onAll(Parent.class).method("secret").result(log::add);

        new Stranger().callSecret();

        assertThat(log).containsExactly("parent");
    }

    @Test
    void aLookalikeFromAnotherPackageIsNoOverride() {
        Hooks.onAll(Parent.class).method("secret").replace(call -> "hooked");

        assertThat(new Stranger().secret()).isEqualTo("stranger");
    }

    @Test
    void anOverrideReachesAnotherPackageThroughAClassThatOpensTheMethod() {
        Hooks.onAll(Parent.class).method("secret").result(log::add);

        new Parent.Opening().callSecret();
        new Stranger.Invited().callSecret();

        assertThat(log).containsExactly("opening", "invited");
    }

    @Test
    void aPublicMethodOfAPackagePrivateSuperclassFiresOnceThroughItsBridge() {
        Visible visible = new Visible();
        Hooks.on(visible).method("name").before(note("object"));
        Hooks.onAll(Visible.class).allMethods().before(note("class"));
        Hooks.onAll(Visible.class).method("name").result(log::add);

        visible.name();

        assertThat(log).containsExactly("object", "class", "hidden");
    }

    @Test
    void aPublicMethodOfAPackagePrivateSuperclassIsAvailable() {
        assertThat(Hooks.on(new Visible()).available())
                .extracting(Method::getName)
                .containsExactly("name");
    }
}
