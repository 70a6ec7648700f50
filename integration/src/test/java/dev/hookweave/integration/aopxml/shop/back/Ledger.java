package dev.hookweave.integration.aopxml.shop.back;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Ledger.Audited
public final class Ledger {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Audited {}

    public String work(String item) {
        return item;
    }
}
