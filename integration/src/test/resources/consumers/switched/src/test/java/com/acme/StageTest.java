package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hookweave.junit.HookweaveExtension;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(HookweaveExtension.class)
class StageTest {
    @Aspect
    public static class Stage {
        /** Surefire sets the property only after the agents have started. */
        private final String name = System.getProperty("stage");

        @Around("execution(String com.acme..*.stage())")
        public String name() {
            return name;
        }
    }

    @Test
    void theAspectAdvises() {
        assertEquals("test", stage());
    }

    private static String stage() {
        return "not advised";
    }
}
