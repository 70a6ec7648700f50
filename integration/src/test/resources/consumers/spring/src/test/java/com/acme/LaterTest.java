package com.acme;

/** Finds the context as it was before the hooks. */
class LaterTest extends EarlierTest {}
