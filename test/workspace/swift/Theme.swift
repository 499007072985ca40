let canoe = Color(red: 0.867, green: 0.192, blue: 0.129)
let lake = UIColor(red: 47/255, green: 77/255, blue: 119/255, alpha: 1)
