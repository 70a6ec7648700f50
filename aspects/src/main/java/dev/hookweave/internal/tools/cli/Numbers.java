package dev.hookweave.internal.tools.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The kinds of number that the commands take. */
final class Numbers {
    private Numbers() {}

    /** A whole number above 0. */
    static final class Positive implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) == 0) {
                throw new TypeConversionException("it takes a whole number above 0, not '" + text + "'");
            }
            return Long.parseLong(text);
        }
    }

    /** Seconds above 0, as nanoseconds. */
    static final class Seconds implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            long nanos = nanos(text, 1e9);
            if (nanos == 0) {
                throw new TypeConversionException("it takes a number above 0");
            }
            return nanos;
        }
    }

    /** Milliseconds, as nanoseconds. */
    static final class Millis implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return nanos(text, 1e6);
        }
    }

    private static long nanos(String text, double nanosPerUnit) {
        if (!text.matches("[0-9]*\\.?[0-9]+")) {
            throw new TypeConversionException("it takes a number such as 5 or 0.5, not '" + text + "'");
        }
        return (long) (Double.parseDouble(text) * nanosPerUnit);
    }
}
