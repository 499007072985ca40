import androidx.compose.material3.*
import androidx.compose.ui.graphics.Color

val LightColors = lightColorScheme(primary = Canoe)
val DarkColors = darkColorScheme(primary = Color(0xFFFFB4A8))

@Composable
fun App() = MaterialTheme(colorScheme = if (isSystemInDarkTheme()) DarkColors else LightColors) {
    // A role's swatch is split between the two themes.
    Text("Lake", color = MaterialTheme.colorScheme.primary)
}
