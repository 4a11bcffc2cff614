<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:width="48dp" android:height="48dp" android:gravity="fill" android:drawable="@drawable/app_picture" />
</layer-list>
