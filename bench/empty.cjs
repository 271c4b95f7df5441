// The program whose start the guard's benchmark times.
