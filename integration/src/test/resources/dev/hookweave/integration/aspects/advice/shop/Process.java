package shop;

/** Its simple name is also that of a class in java.lang. */
public class Process {
    public int steps;

    public int advance(Till till) {
        steps += till.ring(1);
        return steps;
    }

    @Override
    public String toString() {
        return "process";
    }
}
