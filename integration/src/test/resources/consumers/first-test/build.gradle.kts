plugins {
    java
}

repositories {
    mavenLocal { content { includeGroup("dev.hookweave") } }
    mavenCentral()
}

dependencies {
    testImplementation("dev.hookweave:hookweave:0.1.0")
    testImplementation("org.junit.jupiter:junit-jupiter:6.1.3")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test {
    useJUnitPlatform()
}
