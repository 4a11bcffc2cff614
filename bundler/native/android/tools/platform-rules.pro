# What the platform itself finds by name. In a Gradle build, proguard-android-optimize.txt says the same.
-allowaccessmodification
-keepattributes AnnotationDefault,EnclosingMethod,InnerClasses,RuntimeVisible*Annotations,Signature
-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }

# A device may supply these, and androidx.window checks before it uses them.
-dontwarn androidx.window.extensions.**
-dontwarn androidx.window.sidecar.**
