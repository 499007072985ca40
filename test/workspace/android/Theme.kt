val Canoe = Color(0xFFDD3121)
val Scrim = Color(0x80142F29)
val Dusk = Color(red = 0.63f, green = 0.48f, blue = 0.56f)
