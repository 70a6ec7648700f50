package demo.recipes;

import dev.hookweave.Callback;
import dev.hookweave.Hooks;

/** Gives each button its own handler, with no listener list in the button. */
final class Handlers {
    record Button(String label) {
        void click() {}

        void flash() {
            System.out.println(label + " flashes");
        }
    }

    record Document(String title) {
        void save() {
            System.out.println(title + " is saved");
        }
    }

    static void beep() {
        System.out.println("beep");
    }

    public static void main(String[] args) {
        Document letter = new Document("the letter");
        Button save = new Button("Save");
        Button yes = new Button("Yes");
        Button no = new Button("No");
        Button help = new Button("Help");

        Hooks.of(save::click).after(letter::save); // a method of one fixed object

        Callback<Button> flash = call -> call.self().flash(); // a method of whichever object was called
        Hooks.on(yes).method("click").after(flash);
        Hooks.on(no).method("click").after(flash);

        Hooks.of(help::click).after(Handlers::beep); // a static function

        save.click();
        yes.click();
        no.click();
        help.click();
    }
}
