package compiled;

class Guest {
    private int visits;
}

public aspect Greeting {
    before(String name): execution(* greet(..)) && args(name) {
        System.out.println(name);
    }

    /** Advice that could run, and that must not while a subaspect has something that cannot. */
    abstract static aspect Sound {
        before(): execution(* greet(..)) { System.out.println("ran"); }
    }

    static aspect Field extends Sound { int Guest.age; }

    static aspect Parents extends Sound { declare parents: Guest implements java.io.Serializable; }

    static aspect Annotating extends Sound { declare @type: Guest: @Deprecated; }

    static aspect Softening extends Sound { declare soft: Exception: execution(* greet(..)); }

    static aspect Handler extends Sound { before(): handler(Exception) {} }

    static aspect Preinitialization extends Sound { before(): preinitialization(Guest.new()) {} }

    static aspect AdviceExecution extends Sound { before(): adviceexecution() && within(Guest) {} }

    static aspect PerThis extends Sound perthis(this(Guest)) {}

    abstract static aspect PerFlow percflow(execution(* greet(..))) {}

    static aspect InheritsPerFlow extends PerFlow { before(): execution(* greet(..)) {} }

    static privileged aspect Privileged { before(Guest guest): execution(* greet(..)) && args(guest) { guest.visits++; } }
}
