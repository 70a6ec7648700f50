rootProject.name = "first-test"
