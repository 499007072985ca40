declare module 'tailwindcss3/lib/public/colors' {
  const colors: object;
  export default colors;
}
