package dev.hookweave.integration.attach.service;

import org.springframework.stereotype.Service;

@Service
class SlowCarrier implements Carrier {
    @Override
    public int postage(String id) throws InterruptedException {
        awaitTariff();
        return 50;
    }

    private void awaitTariff() throws InterruptedException {
        Thread.sleep(200);
    }
}
