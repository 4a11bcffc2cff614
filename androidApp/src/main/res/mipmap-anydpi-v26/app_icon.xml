<?xml version="1.0" encoding="utf-8"?>
<!-- A launcher shows the middle two thirds of each layer, so that is where the picture goes. -->
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
  <background android:drawable="@android:color/white" />
  <foreground>
    <inset android:drawable="@drawable/app_picture" android:inset="16.6%" />
  </foreground>
</adaptive-icon>
