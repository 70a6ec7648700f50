module bank {
    requires dev.hookweave;
    requires org.aspectj.runtime;

    opens bank to dev.hookweave;
}
