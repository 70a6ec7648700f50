package dev.hookweave.integration.attach.service;

public interface Carrier {
    int postage(String id) throws InterruptedException;
}
