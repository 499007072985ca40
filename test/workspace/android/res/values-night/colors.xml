<resources>
  <color name="surface">#FF142F29</color>
</resources>
