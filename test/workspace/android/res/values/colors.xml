<resources>
  <!-- Alpha comes first here. -->
  <color name="scrim">#80142F29</color>
  <color name="label">#FF8A8F98</color>
  <color name="surface">#FFFDF6EC</color>
</resources>
