import { colors } from './theme';

// Each name has a swatch. Hover one: its background comes from the element around it.
export const Card = ({ title, date }) => (
  <section style={{ backgroundColor: colors.paper, borderColor: colors.canoe }}>
    <h2 style={{ color: colors.navy }}>{title}</h2>
    <p style={{ color: colors.mist }}>{date}</p>
  </section>
);
