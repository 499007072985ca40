const canoe = Color(0xFFDD3121);
const sunset = Color.fromARGB(255, 242, 178, 101);
const scrim = Color.fromRGBO(20, 47, 41, 0.5);
