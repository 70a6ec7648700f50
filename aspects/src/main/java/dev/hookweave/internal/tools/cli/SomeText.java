package dev.hookweave.internal.tools.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A text to look for. An empty one, as an unset shell variable gives, would be found everywhere. */
final class SomeText implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
        if (text.isBlank()) {
            throw new TypeConversionException("it takes a text that is not empty");
        }
        return text;
    }
}
