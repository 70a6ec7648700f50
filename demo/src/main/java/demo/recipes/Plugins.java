package demo.recipes;

import dev.hookweave.HookException;
import dev.hookweave.HookGroup;

/** Independent owners that patch the same method of one class. */
final class Plugins {
    static final class Editor {
        String theme() {
            return "plain";
        }
    }

    public static void main(String[] args) {
        Editor editor = new Editor();
        HookGroup night = new HookGroup("night");
        HookGroup neon = new HookGroup("neon");
        HookGroup paper = new HookGroup("paper");

        night.onAll(Editor.class).method("theme").replace(call -> "dark");
        neon.onAll(Editor.class).method("theme").replace(call -> "pink");
        paper.onAll(Editor.class).method("theme").replace(call -> "white");
        System.out.println("all three: " + editor.theme());
        neon.close();
        System.out.println("without neon: " + editor.theme());
        paper.close();
        System.out.println("without paper: " + editor.theme());

        night.onAll(Editor.class).method("theme").seal();
        try {
            neon.onAll(Editor.class).method("theme").replace(call -> "pink");
        } catch (HookException e) {
            System.out.println(e.getMessage());
        }
        night.close();
        System.out.println("without any: " + editor.theme());
    }
}
