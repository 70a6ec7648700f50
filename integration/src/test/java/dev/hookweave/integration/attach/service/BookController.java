package dev.hookweave.integration.attach.service;

import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class BookController {
    private final Catalogue catalogue;
    private final Carrier carrier;

    BookController(Catalogue catalogue, Carrier carrier) {
        this.catalogue = catalogue;
        this.carrier = carrier;
    }

    @GetMapping("/price/{id}")
    public String price(@PathVariable("id") String id) {
        return id + " costs " + catalogue.cents(id);
    }

    /** Slow, for a reason that lies behind an interface. */
    @GetMapping("/quote/{id}")
    public String quote(@PathVariable("id") String id) throws InterruptedException {
        int cents = 0;
        for (int copy = 0; copy < 3; copy++) {
            cents += catalogue.cents(id);
        }
        return "three of " + id + " cost " + (cents + carrier.postage(id));
    }

    /** Slow in the database. */
    @GetMapping("/report")
    public String report() {
        return "the sum is " + catalogue.sum();
    }

    /** The load leaves this one alone, so a test may patch it. */
    @GetMapping("/motto")
    public String motto() {
        return "read more";
    }

    @ExceptionHandler(EmptyResultDataAccessException.class)
    @ResponseStatus(HttpStatus.NOT_FOUND)
    String unknown() {
        return "no such book";
    }
}
