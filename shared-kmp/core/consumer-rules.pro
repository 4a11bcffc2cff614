# QuickJS's native code finds these by name. The binding's own rules leave out MemoryUsage and UByteArray's members,
# and let R8 optimise the rest on the belief that it has seen every use.
-keep class com.dokar.quickjs.QuickJs { *; }
-keep class com.dokar.quickjs.QuickJsException { *; }
-keep class com.dokar.quickjs.MemoryUsage { <init>(...); }
-keep class com.dokar.quickjs.binding.JsFunction { *; }
-keep class com.dokar.quickjs.binding.JsObject { *; }
-keep class com.dokar.quickjs.binding.JsProperty { *; }
-keep class kotlin.UByteArray { <init>(byte[]); byte[] storage; }
-keep class kotlin.Unit { kotlin.Unit INSTANCE; }
