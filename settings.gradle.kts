pluginManagement {
    repositories {
        google()
        mavenCentral()
        gradlePluginPortal()
    }
}

dependencyResolutionManagement {
    repositories {
        google()
        mavenCentral()
    }
}

rootProject.name = "dunlin"

include(":dunlin-core", ":dunlin-compose", ":androidApp", ":desktopApp", ":embedding")
project(":dunlin-core").projectDir = file("shared-kmp/core")
project(":dunlin-compose").projectDir = file("shared-kmp/compose")
project(":embedding").projectDir = file("examples/embedding")
