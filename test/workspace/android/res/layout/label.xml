<TextView xmlns:android="http://schemas.android.com/apk/res/android"
  android:background="@color/surface"
  android:textColor="@color/label" />
