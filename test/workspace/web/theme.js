export const colors = {
  paper: '#fdf6ec',
  navy: '#22344f',
  slate: '#56657a',
  mist: '#a3a9b3',
  canoe: '#dd3121',
};
