// What the bundler and VS Code provide to the page.
declare module '*.svg' {
  const markup: string;
  export default markup;
}

declare module '*.css';

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
};
