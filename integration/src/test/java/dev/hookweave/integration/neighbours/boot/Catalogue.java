package dev.hookweave.integration.neighbours.boot;

import dev.hookweave.integration.neighbours.Trace;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;

/** Has no interface, so Spring caches it behind a CGLIB subclass. */
@Service
public class Catalogue {
    @Cacheable("prices")
    public int price(String item) {
        Trace.add("body");
        return lookUp(item);
    }

    private int lookUp(String item) {
        return item.length();
    }
}
