package dev.hookweave.integration.aopxml.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.Allure;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.Attachment;
import io.qameta.allure.Step;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.util.List;
import org.assertj.core.api.SoftAssertions;

/** Runs as one test case of Allure's, and prints the steps that its aspects have recorded. */
public final class Checkout {
    private Checkout() {}

    public static void main(String[] args) {
        AllureLifecycle allure = Allure.getLifecycle();
        TestResult result = new TestResult().setUuid("checkout");
        allure.scheduleTestCase(result);
        allure.startTestCase("checkout");
        buy("tea", 2);
        try {
            pay(-1);
        } catch (AssertionError expected) {
            // The report holds it.
        }
        allure.stopTestCase("checkout");
        print(result.getSteps(), "");
    }

    @Step("Buy {count} x {item}")
    private static void buy(String item, int count) {
        assertThat(item).startsWith("t").hasSize(3);
        receipt();
        SoftAssertions softly = new SoftAssertions();
        softly.assertThat(count).isEqualTo(3);
    }

    @Step
    private static void pay(int cents) {
        assertThat(cents).as("cents").isPositive();
    }

    @Attachment("receipt")
    private static String receipt() {
        return "thank you";
    }

    private static void print(List<StepResult> steps, String indent) {
        for (StepResult step : steps) {
            System.out.println(indent + step.getName() + " " + step.getStatus() + " "
                    + step.getParameters().stream()
                            .map(one -> one.getName() + "=" + one.getValue())
                            .toList()
                    + step.getAttachments().stream().map(one -> one.getName()).toList());
            print(step.getSteps(), indent + "  ");
        }
    }
}
