/** Knows nothing of Hookweave, and opens nothing. */
module bank {
    exports bank;
}
