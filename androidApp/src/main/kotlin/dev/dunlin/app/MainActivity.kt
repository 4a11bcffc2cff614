package dev.dunlin.app

import dev.dunlin.android.DunlinActivity

/** Override `createApp` here to give the app capabilities and native views of your own. */
class MainActivity : DunlinActivity()
