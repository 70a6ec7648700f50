package dev.hookweave.integration.objects;

import java.io.Serializable;

/** The topmost woven class of an {@link Order}: the one that gets the field for an object's hooks. */
public abstract class Entity implements Serializable {
    protected long id;

    public long getId() {
        return id;
    }
}
