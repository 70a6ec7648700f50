/** Uses Hookweave, and neither exports nor opens anything. */
module teller {
    requires bank;
    requires dev.hookweave;
}
