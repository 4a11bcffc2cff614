package dev.dunlin.scripts

import org.junit.Test
import org.junit.runner.Description
import org.junit.runner.JUnitCore
import org.junit.runner.Request
import org.junit.runner.manipulation.Filter
import org.junit.runner.notification.Failure
import org.junit.runner.notification.RunListener
import java.io.File
import java.lang.reflect.Modifier
import java.util.jar.JarFile
import kotlin.system.exitProcess

/** Runs the JUnit tests of a jar whose `Class.method` contains the filter, and writes their tally as JSON. */
fun main(args: Array<String>) {
    val (jar, tally, filter) = args
    val report = Report()
    val junit = JUnitCore().apply { addListener(report) }
    val named = NameFilter(filter)
    for (type in testClasses(jar)) {
        val request = Request.aClass(type)
        if (named.shouldRun(request.runner.description)) junit.run(request.filterWith(named))
    }
    File(tally).writeText("""{"passed":${report.passed},"failed":${report.failed.size}}""")
    // Threads that tests left behind must not keep the run alive.
    exitProcess(0)
}

private fun testClasses(jar: String): List<Class<*>> = JarFile(jar).use { file -> file.entries().toList() }
    .map { it.name }
    .filter { it.endsWith(".class") }
    .sorted()
    .map { Class.forName(it.removeSuffix(".class").replace('/', '.'), false, Report::class.java.classLoader) }
    .filter { type -> !Modifier.isAbstract(type.modifiers) && declaresTests(type) }

private fun declaresTests(type: Class<*>): Boolean = generateSequence(type) { it.superclass }
    .any { each -> each.declaredMethods.any { it.isAnnotationPresent(Test::class.java) } }

private val Description.title: String get() = "${className.substringAfterLast('.')}.${methodName.orEmpty()}"

private class NameFilter(private val text: String) : Filter() {
    override fun describe(): String = text

    override fun shouldRun(test: Description): Boolean =
        if (test.isTest) text in "${test.className}.${test.methodName}" else test.children.any(::shouldRun)
}

private class Report : RunListener() {
    var passed = 0
    val failed = mutableSetOf<Description>()
    private val skipped = mutableSetOf<Description>()

    override fun testFailure(failure: Failure) {
        failed += failure.description
        val frames = failure.trace.trimEnd().lines().filterNot(runnerFrame::containsMatchIn)
        println("FAIL ${failure.description.title}\n${frames.joinToString("\n").prependIndent("     ")}")
    }

    override fun testAssumptionFailure(failure: Failure) {
        skipped += failure.description
        println("skip ${failure.description.title}: ${failure.message}")
    }

    override fun testIgnored(test: Description) = println("skip ${test.title}")

    override fun testFinished(test: Description) {
        if (test in failed || test in skipped) return
        passed++
        println("ok   ${test.title}")
    }
}

private val runnerFrame =
    Regex(
        """^\s+at (org\.junit\.|kotlin\.test\.|dev\.dunlin\.scripts\.|java\.base/(jdk\.internal|java\.lang)\.reflect)""",
    )
