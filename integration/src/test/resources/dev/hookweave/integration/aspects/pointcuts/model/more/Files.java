package model.more;

import model.Model;

public class Files extends Model.Base<CharSequence> {
    @Override
    public CharSequence save(CharSequence item) {
        touch(item);
        return item;
    }

    @Override
    @Deprecated
    public Object find(int id) {
        return null;
    }
}
