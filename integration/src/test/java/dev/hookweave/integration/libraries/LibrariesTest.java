package dev.hookweave.integration.libraries;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class LibrariesTest {
    @Nested
    class Gson extends WovenLibraryRules {
        Gson() {
            super(Library.GSON);
        }
    }

    @Nested
    @Tag("long")
    class Hikari extends WovenLibraryRules {
        Hikari() {
            super(Library.HIKARI);
        }
    }

    @Nested
    @Tag("long")
    class Guava extends WovenLibraryRules {
        Guava() {
            super(Library.GUAVA);
        }
    }

    @Nested
    @Tag("long")
    class Jackson extends WovenLibraryRules {
        Jackson() {
            super(Library.JACKSON);
        }
    }

    @Nested
    @Tag("long")
    class H2 extends WovenLibraryRules {
        H2() {
            super(Library.H2);
        }
    }

    @Nested
    @Tag("long")
    class CommonsLang extends WovenLibraryRules {
        CommonsLang() {
            super(Library.COMMONS_LANG);
        }
    }

    @Nested
    @Tag("long")
    class CommonsCollections extends WovenLibraryRules {
        CommonsCollections() {
            super(Library.COMMONS_COLLECTIONS);
        }
    }

    @Nested
    @Tag("long")
    class Kotlin extends WovenLibraryRules {
        Kotlin() {
            super(Library.KOTLIN);
        }
    }
}
