import org.jetbrains.kotlin.gradle.dsl.JvmTarget

plugins {
    alias(libs.plugins.kotlin.multiplatform)
    alias(libs.plugins.kotlin.compose)
}

kotlin {
    jvm {
        compilerOptions.jvmTarget.set(JvmTarget.JVM_17)
        mainRun { mainClass.set("dev.dunlin.desktop.MainKt") }
    }

    sourceSets {
        jvmMain.dependencies { implementation(project(":dunlin-compose")) }
        jvmMain.dependencies { implementation(libs.bundles.desktop) }
        jvmTest.dependencies { implementation(libs.bundles.test) }
    }
}

// Compose lays out by recursion, and the deepest tree overflows the default stack.
tasks.withType<JavaExec>().configureEach { jvmArgs("-Xss8m") }

tasks.withType<Test>().configureEach {
    workingDir = file("..")
    jvmArgs("-Xss8m", "-Djava.awt.headless=true")
}
