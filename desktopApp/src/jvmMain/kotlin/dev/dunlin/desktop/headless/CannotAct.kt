package dev.dunlin.desktop.headless

/** The app is not in a state to do what was asked. The message is for the author of the test. */
internal class CannotAct(override val message: String) : Exception(message)
