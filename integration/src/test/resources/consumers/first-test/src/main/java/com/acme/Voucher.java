package com.acme;

import java.time.LocalDate;

public final class Voucher {
    private final LocalDate lastDay = LocalDate.now().plusDays(30);

    public boolean isValid() {
        return !isRevoked() && !LocalDate.now().isAfter(lastDay);
    }

    private boolean isRevoked() {
        return false;
    }
}
