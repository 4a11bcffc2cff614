package dev.dunlin.scripts

import kotlinx.validation.api.dump
import kotlinx.validation.api.filterOutNonPublic
import kotlinx.validation.api.loadApiFromJvmClasses
import java.io.File
import java.util.jar.JarFile

/** Writes a jar's public API to a file, in the form that binary-compatibility-validator's Gradle plugin does. */
fun main(args: Array<String>) {
    val (jar, output) = args
    File(output).writeText(JarFile(jar).loadApiFromJvmClasses().filterOutNonPublic().dump(StringBuilder()).toString())
}
