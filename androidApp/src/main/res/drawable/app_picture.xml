<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
  android:width="72dp"
  android:height="72dp"
  android:viewportWidth="72"
  android:viewportHeight="72">
  <path android:fillColor="#1F5F6B" android:pathData="M0,0h72v72h-72z" />
  <path
    android:fillColor="#FFFFFF"
    android:pathData="M12,33C22,34 30,30 38,28C39,19 50,19 51,26L63,32L51,30C51,42 43,47 35,47C26,47 19,41 12,33z" />
  <path android:pathData="M33,46v10M39,46l2,10" android:strokeColor="#FFFFFF" android:strokeWidth="1.5" />
</vector>
