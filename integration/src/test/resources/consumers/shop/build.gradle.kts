plugins {
    application
}

repositories {
    mavenLocal { content { includeGroup("dev.hookweave") } }
    mavenCentral()
}

val hookweave = configurations.create("hookweave")

dependencies {
    hookweave("dev.hookweave:hookweave:0.1.0")
    implementation("dev.hookweave:hookweave:0.1.0")
    testImplementation("org.junit.jupiter:junit-jupiter:6.1.3")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

application {
    mainClass = "com.acme.Main"
}

tasks.test {
    useJUnitPlatform()
    jvmArgs("-javaagent:${hookweave.singleFile}")
}

tasks.named<JavaExec>("run") {
    jvmArgs("-javaagent:${hookweave.singleFile}")
}
