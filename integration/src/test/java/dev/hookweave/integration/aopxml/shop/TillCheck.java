package dev.hookweave.integration.aopxml.shop;

public final class TillCheck extends Till {
    @Override
    public String work(String item) {
        return item + "?";
    }
}
