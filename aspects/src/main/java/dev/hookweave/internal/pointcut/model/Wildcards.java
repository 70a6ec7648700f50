package dev.hookweave.internal.pointcut.model;

/** Matches patterns with wildcards in polynomial time, by going back only as far as the last wildcard. */
public abstract class Wildcards {
    protected abstract boolean isWildcard(int inPattern);

    protected abstract boolean fits(int inPattern, int inSubject);

    /** Whether a name fits a pattern in which {@code *} stands for any characters. */
    public static boolean matches(String pattern, String name) {
        return new Wildcards() {
            @Override
            protected boolean isWildcard(int inPattern) {
                return pattern.charAt(inPattern) == '*';
            }

            @Override
            protected boolean fits(int inPattern, int inSubject) {
                return pattern.charAt(inPattern) == name.charAt(inSubject);
            }
        }.matches(pattern.length(), name.length());
    }

    public final boolean matches(int patternLength, int subjectLength) {
        int inPattern = 0;
        int inSubject = 0;
        int wildcard = -1;
        int swallowedTo = 0;
        while (inSubject < subjectLength) {
            if (inPattern < patternLength && isWildcard(inPattern)) {
                wildcard = inPattern++;
                swallowedTo = inSubject;
            } else if (inPattern < patternLength && fits(inPattern, inSubject)) {
                inPattern++;
                inSubject++;
            } else if (wildcard >= 0) {
                inPattern = wildcard + 1;
                inSubject = ++swallowedTo;
            } else {
                return false;
            }
        }
        while (inPattern < patternLength && isWildcard(inPattern)) {
            inPattern++;
        }
        return inPattern == patternLength;
    }
}
